package vigil.cli.kit;

import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vigil.dsp.Progress;

/** A progress bar with the time remaining. Quick work ends before it appears. */
public final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_500_000_000L;
    private static final long REDRAW_NANOS = 200_000_000L;
    private static final int WIDTH = 24;
    private static final String CLEAR_LINE = "\r\033[K";

    private final String task;
    private final @Nullable PrintWriter terminal;
    private final long startNanos = System.nanoTime();
    private long nextDrawNanos = startNanos + QUIET_NANOS;
    private boolean drawn;

    ProgressLine(String task, @Nullable PrintWriter terminal) {
        this.task = task;
        this.terminal = terminal;
    }

    @Override
    public synchronized void update(long done, long total) {
        long now = System.nanoTime();
        if (terminal == null || total <= 0 || now - nextDrawNanos < 0) {
            return;
        }
        nextDrawNanos = now + REDRAW_NANOS;
        double share = Math.min(1, (double) done / total);
        int filled = (int) (share * WIDTH);
        String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
        terminal.printf(Locale.ROOT, "%s%s [%s] %3.0f%%", CLEAR_LINE, task, bar, 100 * share);
        if (share > 0) {
            long secondsLeft = Math.round((now - startNanos) / 1e9 * (1 - share) / share);
            terminal.printf(Locale.ROOT, "  %d:%02d left", secondsLeft / 60, secondsLeft % 60);
        }
        terminal.flush();
        drawn = true;
    }

    @Override
    public synchronized void close() {
        if (terminal != null && drawn) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
            drawn = false;
        }
    }
}
