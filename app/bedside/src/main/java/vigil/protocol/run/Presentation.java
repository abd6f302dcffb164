package vigil.protocol.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import vigil.drivers.open.EmulatedDevice;
import vigil.dsp.UnusableInputException;
import vigil.protocol.BedsideTests;
import vigil.protocol.Protocol;
import vigil.protocol.Schedule;
import vigil.protocol.Schedule.Round;
import vigil.protocol.Script;
import vigil.protocol.Task;
import vigil.protocol.Trial;
import vigil.recorder.Recorder;

/**
 * A test as a page presents it. The page may vanish at any moment, so a trial stays valid only while the page is heard
 * from and reports all of it. Times are those of {@link System#nanoTime()}. For any thread.
 */
public final class Presentation {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Protocol protocol;
    private final long seed;
    private final Recorder recorder;
    private final List<Round> rounds;
    private final TrialLog log;
    private TrialLog.@Nullable Begun open;
    private int begunTrials;
    private int reportedCues;
    private long trialNanos;
    private long heardNanos;

    public Presentation(String protocolName, Task task, Recorder recorder, long seed) {
        this(new Protocol(protocolName, protocolName, "", task.seconds(), task), recorder, seed);
    }

    /** Before the recorder's first frame. */
    public Presentation(Protocol protocol, Recorder recorder, long seed) {
        this.protocol = protocol;
        this.recorder = recorder;
        this.seed = seed;
        Schedule schedule = protocol.cues().draw(seed);
        rounds = schedule.rounds();
        log = new TrialLog(schedule, recorder, stimulus -> {
            if (recorder.device() instanceof EmulatedDevice emulator) {
                emulator.present(stimulus);
            }
        });
        BedsideTests.openingEvents(protocol).forEach(recorder::add);
        recorder.watch(block -> checkPresence());
    }

    public Recorder recorder() {
        return recorder;
    }

    public synchronized int begunTrials() {
        return begunTrials;
    }

    public int invalidTrials() {
        return log.invalidTrials();
    }

    public synchronized void heardFromPage() {
        heardNanos = System.nanoTime();
    }

    /** As {@link #nextRound}, for a counting task alone. */
    public synchronized Optional<Trial> next() {
        List<Trial> trials = Script.draw(Objects.requireNonNull(protocol.task(), "a counting task"), seed);
        return nextRound().map(round -> trials.get(begunTrials - 1));
    }

    /** Begins the next trial now; empty when none is left. */
    public synchronized Optional<Round> nextRound() {
        end(Mishap.CONNECTION_LOST);
        if (begunTrials == rounds.size()) {
            return Optional.empty();
        }
        Round round = rounds.get(begunTrials++);
        trialNanos = System.nanoTime();
        heardNanos = trialNanos;
        reportedCues = 0;
        open = log.begin(round, sampleAt(trialNanos));
        return Optional.of(round);
    }

    public synchronized void flickerBegan(long nanos) {
        log.flicker(running(nanos), sampleAt(nanos));
    }

    /** The trial's logged cue of that index was drawn, or started if it is only a sound. */
    public synchronized void presented(int index, long nanos) {
        TrialLog.Begun begun = running(nanos);
        if (index != reportedCues || index == begun.round().logged().size()) {
            throw new UnusableInputException("Stimulus " + index + " is not the next of this trial.");
        }
        log.cue(begun, begun.round().logged().get(reportedCues++), sampleAt(nanos));
    }

    /** The running trial, if there is one, goes on but is invalid. */
    public synchronized void spoil(Mishap mishap) {
        if (open != null) {
            log.invalidate(open, mishap.reason());
        }
    }

    /** The page has come to the trial's end. */
    public synchronized void complete() {
        if (open != null && reportedCues < open.round().logged().size()) {
            spoil(Mishap.CONNECTION_LOST);
        }
        open = null;
    }

    /** Ends the recording, and any trial under way. */
    public synchronized void stop() {
        end(Mishap.STOPPED);
        recorder.stop();
    }

    private synchronized void checkPresence() {
        if (System.nanoTime() - heardNanos > PATIENCE_NANOS) {
            spoil(Mishap.CONNECTION_LOST);
        }
    }

    private void end(Mishap mishap) {
        spoil(mishap);
        open = null;
    }

    private TrialLog.Begun running(long nanos) {
        if (open == null) {
            throw new UnusableInputException("No trial is running.");
        }
        if (nanos - trialNanos < 0 || nanos - System.nanoTime() > PATIENCE_NANOS) {
            spoil(Mishap.CLOCK_UNSURE);
            throw new UnusableInputException("That time lies outside the trial.");
        }
        return open;
    }

    private long sampleAt(long nanos) {
        return Math.max(0, recorder.device().sampleAt(nanos).orElseThrow());
    }
}
