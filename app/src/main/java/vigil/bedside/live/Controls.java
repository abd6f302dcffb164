package vigil.bedside.live;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.bedside.http.Response;
import vigil.bedside.wire.Wire;
import vigil.dsp.signal.Event;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.service.Unit;
import vigil.service.UnitStatus;
import vigil.store.RecordingState;
import vigil.store.StoredRecording;

/** Start, mark and stop. A request may name its recording, so that one from an outdated page cannot touch the next. */
final class Controls {
    private static final int CONFLICT = 409;
    private static final double LONGEST_SECONDS = TimeUnit.DAYS.toSeconds(30);
    private static final int LONGEST_TEXT = 200;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private final Unit unit;

    Controls(Unit unit) {
        this.unit = unit;
    }

    Recorder running() {
        Recorder recorder = unit.status().recorder();
        if (recorder == null) {
            throw new Refusal(CONFLICT, "No recording is running.");
        }
        return recorder;
    }

    Response watchElectrodes() {
        if (!unit.hasBoard()) {
            throw new Refusal(CONFLICT, "This Vigil has no board.");
        }
        unit.watchElectrodes();
        return Response.json(Map.of("electrodes", StatusJson.electrodes(unit.status())));
    }

    /** Answers once the recording exists, or the board has failed to start. */
    Response start(Request request) {
        Plan plan = new Plan(
                request.text("patient"),
                line(request.optionalText("label").orElse("")),
                request.optionalNumber("seconds", 1, LONGEST_SECONDS).orElse(null),
                request.optionalTime("time").orElse(null));
        CompletableFuture<String> begun = new CompletableFuture<>();
        if (!unit.start(plan, recorder -> begun.complete(recorder.id()))) {
            throw new Refusal(CONFLICT, "A recording is already running. Stop it before starting another.");
        }
        UnitStatus status = unit.status();
        while (status.phase() == UnitStatus.Phase.STARTING
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(POLL_NANOS);
            status = unit.status();
        }
        if (!begun.isDone()) {
            throw new Refusal(
                    503, Objects.requireNonNullElse(status.startProblem(), "The board did not start. Try again."));
        }
        return Response.json(Map.of("recording", begun.join()));
    }

    /** A note that was still being typed when its recording ended goes to the store. */
    Response mark(Request request) {
        Optional<StoredRecording> ended = request.optionalText("recording")
                .flatMap(unit.store().recordings()::find)
                .filter(recording -> recording.state() != RecordingState.RECORDING);
        if (ended.isPresent() && request.value("onset_s").isPresent()) {
            Event late = Event.at(request.number("onset_s", 0, ended.get().seconds()), line(request.text("text")));
            unit.store().recordings().addEvent(ended.get().id(), late);
            return Response.json(Wire.event(late));
        }
        Recorder recorder = named(request);
        double now = recorder.counters().samples() / recorder.device().info().rateHz();
        Event event = Event.at(request.optionalNumber("onset_s", 0, now).orElse(now), line(request.text("text")));
        recorder.mark(event);
        return Response.json(Wire.event(event));
    }

    Response stop(Request request) {
        Recorder recorder = named(request);
        recorder.stop();
        return Response.json(Map.of("recording", recorder.id()));
    }

    private Recorder named(Request request) {
        Recorder recorder = running();
        if (!request.optionalText("recording").orElse(recorder.id()).equals(recorder.id())) {
            throw new Refusal(CONFLICT, "That recording has ended, and another one is running.");
        }
        return recorder;
    }

    private static String line(String text) {
        if (text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(400, "A label or a note is one line of at most " + LONGEST_TEXT + " characters.");
        }
        return text;
    }
}
