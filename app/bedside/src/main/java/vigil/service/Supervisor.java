package vigil.service;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.recorder.Observations.Noticed;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.report.Numbers;

/** Looks after a unit that nobody watches: starts its unattended recording, logs its faults, and notices a hang. */
public final class Supervisor {
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(5);
    /** Even a dead board moves a recording on, by its gap. */
    private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Unit unit;
    private final Consumer<String> log;
    private @Nullable Plan unattended;
    private long nextTryNanos = System.nanoTime();
    private @Nullable String refusal;
    private String recordingId = "";
    private long noticesLogged;
    private long samples;
    private long progressNanos;

    /** The plan, if there is one, is tried until a recording has begun. */
    public Supervisor(Unit unit, @Nullable Plan unattended, Consumer<String> log) {
        this.unit = unit;
        this.unattended = unattended;
        this.log = log;
    }

    /** Call it a few times a second. Returns false while the reader hangs. */
    public boolean makeRound() {
        UnitStatus status = unit.status();
        Recorder recorder = status.recorder();
        if (recorder != null || status.last() != null) {
            unattended = null;
        }
        if (unattended != null && System.nanoTime() - nextTryNanos >= 0) {
            nextTryNanos = System.nanoTime() + RETRY_NANOS;
            tryToStart(unattended);
        }
        return recorder == null || follow(recorder);
    }

    private void tryToStart(Plan plan) {
        try {
            unit.start(plan, recorder -> {});
        } catch (FailureException | UnusableInputException e) {
            if (!Objects.equals(refusal, e.getMessage())) {
                refusal = e.getMessage();
                log.accept("The unattended recording cannot start. " + refusal);
            }
        }
    }

    private boolean follow(Recorder recorder) {
        if (!recorder.id().equals(recordingId)) {
            recordingId = recorder.id();
            noticesLogged = 0;
            samples = -1;
        }
        for (Noticed noticed : recorder.observations().noticesAfter(noticesLogged)) {
            double seconds = noticed.sample() / recorder.device().info().rateHz();
            log.accept("At " + Numbers.clock(seconds) + ": " + noticed.notice().text());
            noticesLogged = noticed.number();
        }
        long reached = recorder.counters().samples();
        if (reached != samples) {
            samples = reached;
            progressNanos = System.nanoTime();
        }
        // Once the stream has ended, the recorder may be outwaiting a busy database, and a restart would lose its rest.
        return !recorder.streaming() || System.nanoTime() - progressNanos < STALL_NANOS;
    }
}
