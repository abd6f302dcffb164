package vigil.bedside.live;

import java.util.Map;
import java.util.Optional;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.bedside.http.Response;
import vigil.bedside.wire.Wire;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;
import vigil.recorder.Recorder;
import vigil.service.Unit;
import vigil.store.RecordingState;
import vigil.store.StoredRecording;

/** Start, mark and stop. A request may name its recording, so that one from an outdated page cannot touch the next. */
final class Controls {
    private static final int CONFLICT = 409;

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

    Response start(Request request) {
        // The event lets an analysis find a patient's resting recordings, whatever their labels.
        Event rest = Event.at(0, ProtocolEvents.protocol("rest"));
        return Response.json(
                Map.of("recording", Starts.begin(unit, Starts.plan(request), recorder -> recorder.add(rest))));
    }

    /** A note that was still being typed when its recording ended goes to the store. */
    Response mark(Request request) {
        Optional<StoredRecording> ended = request.optionalText("recording")
                .flatMap(unit.store().recordings()::find)
                .filter(recording -> recording.state() != RecordingState.RECORDING);
        if (ended.isPresent() && request.value("onset_s").isPresent()) {
            Event late =
                    Event.at(request.number("onset_s", 0, ended.get().seconds()), Starts.line(request.text("text")));
            unit.store().recordings().addEvent(ended.get().id(), late);
            return Response.json(Wire.event(late));
        }
        Recorder recorder = named(request);
        double now = recorder.counters().samples() / recorder.device().info().rateHz();
        Event event =
                Event.at(request.optionalNumber("onset_s", 0, now).orElse(now), Starts.line(request.text("text")));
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
}
