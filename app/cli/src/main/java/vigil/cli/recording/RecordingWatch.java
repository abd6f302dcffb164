package vigil.cli.recording;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import vigil.cli.kit.Console;
import vigil.dsp.review.ReviewItem;
import vigil.recorder.Counters;
import vigil.recorder.Observations.Noticed;
import vigil.recorder.Recorder;
import vigil.report.Numbers;
import vigil.report.recording.PatternNotice;

/** Tells of a running recording from a thread of its own, since a blocked terminal must not hold up the reader. */
final class RecordingWatch implements AutoCloseable {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final int PERIOD_MILLIS = 500;
    private static final int WORRYING_UNSAVED_SECONDS = 3;

    private final Recorder recorder;
    private final Console console;
    private final double rateHz;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private long noticesTold;
    private @Nullable ReviewItem patternTold;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // closing the timer ends it
    RecordingWatch(Recorder recorder, Console console) {
        this.recorder = recorder;
        this.console = console;
        rateHz = recorder.device().info().rateHz();
        timer.scheduleWithFixedDelay(this::tell, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        closed = true;
        tell();
    }

    private synchronized void tell() {
        redraw("");
        for (Noticed noticed : recorder.observations().noticesAfter(noticesTold)) {
            console.note("At " + Numbers.clock(noticed.sample() / rateHz) + ": "
                    + noticed.notice().text());
            noticesTold = noticed.number();
        }
        recorder.live()
                .pattern()
                .filter(pattern -> !pattern.equals(patternTold))
                .ifPresent(pattern -> {
                    console.note(PatternNotice.text(pattern));
                    patternTold = pattern;
                });
        if (!closed && console.terminal()) {
            redraw(statusLine());
        }
    }

    private String statusLine() {
        Counters counters = recorder.counters();
        Double planned = recorder.plan().seconds();
        double unsavedSeconds = (counters.samples() - counters.savedSamples()) / rateHz;
        return Numbers.clock(counters.samples() / rateHz)
                + (planned == null ? "" : " of " + Numbers.clock(planned))
                + ", " + recorder.live().quality().cleanSeconds() + " s clean, "
                + Numbers.count(counters.lostSamples(), "sample") + " lost"
                + (unsavedSeconds > WORRYING_UNSAVED_SECONDS
                        ? ", " + Math.round(unsavedSeconds) + " s not saved yet"
                        : "");
    }

    private void redraw(String line) {
        if (console.terminal()) {
            console.err().print(CLEAR_LINE + line);
            console.err().flush();
        }
    }
}
