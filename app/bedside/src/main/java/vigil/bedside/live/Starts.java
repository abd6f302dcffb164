package vigil.bedside.live;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.service.Unit;
import vigil.service.UnitStatus;

/** Starts a recording at a page's request. */
public final class Starts {
    private static final double LONGEST_SECONDS = TimeUnit.DAYS.toSeconds(30);
    private static final int LONGEST_TEXT = 200;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private Starts() {}

    public static Plan plan(Request request) {
        return new Plan(
                request.text("patient"),
                line(request.optionalText("label").orElse("")),
                request.optionalNumber("seconds", 1, LONGEST_SECONDS).orElse(null),
                request.optionalTime("time").orElse(null));
    }

    /** Returns the recording's id once it exists and {@code onBegin} has run, or refuses if the board fails to start. */
    public static String begin(Unit unit, Plan plan, Consumer<Recorder> onBegin) {
        CompletableFuture<String> begun = new CompletableFuture<>();
        if (!unit.start(plan, onBegin.andThen(recorder -> begun.complete(recorder.id())))) {
            throw new Refusal(409, "A recording is already running. Stop it before starting another.");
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
        return begun.join();
    }

    static String line(String text) {
        if (text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(400, "A label or a note is one line of at most " + LONGEST_TEXT + " characters.");
        }
        return text;
    }
}
