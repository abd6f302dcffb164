package vigil.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.math.Quantile;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;

/**
 * Finds the rate and the pauses in time stamps that jitter, are rounded, or come in bursts. A late stamp is followed by
 * punctual ones; only after a pause do all stay late.
 */
final class Stamps {
    private static final int SAMPLE_ROWS = 100_000;
    private static final int BURST_WINDOW = 256;
    private static final int REGULAR_WINDOW = 16;
    private static final int[] USUAL_RATES_HZ = {
        50, 64, 100, 125, 128, 160, 200, 220, 240, 250, 256, 300, 400, 500, 512, 600, 1000, 1024, 2000, 2048, 4000,
        4096, 5000, 8000, 10_000, 16_000, 16_384
    };

    private final FileBytes times;
    private final long rows;
    private final double period;
    private final double jitter;
    private final int window;
    private final List<Jump> jumps = new ArrayList<>();

    private record Jump(long row, double seconds) {}

    Stamps(FileBytes times, Reading reading) {
        this.times = times;
        this.rows = times.size() / Double.BYTES;
        double[] steps = slopes(1);
        double median = Quantile.LOWER.of(steps, 0.5);
        double[] usual = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) < 0.55 * median)
                .toArray();
        if (usual.length > 0 && usual.length >= 0.97 * steps.length) {
            period = Arrays.stream(usual).average().orElseThrow();
            double[] errors =
                    Arrays.stream(usual).map(step -> Math.abs(step - period)).toArray();
            jitter = 2 * Quantile.LOWER.of(errors, 0.99);
            window = REGULAR_WINDOW;
        } else {
            period = Quantile.LOWER.of(slopes((int) Math.max(1, Math.min(4 * BURST_WINDOW, rows / 16))), 0.5);
            window = BURST_WINDOW;
            jitter = 1.5 * usualSpread();
        }
        if (period > 0) {
            findJumps(reading);
        }
    }

    /** NaN when time does not advance. A clock that is slightly off still gives the amplifier's nominal rate. */
    double rateHz() {
        double jumped = jumps.stream().mapToDouble(Jump::seconds).sum();
        double seconds = rows < 2 ? 0 : time(rows - 1) - time(0) - jumped;
        if (!(period > 0 && seconds > 0)) {
            return Double.NaN;
        }
        double measured = (rows - 1) / seconds;
        double doubt = jitter * Math.sqrt(1.0 + jumps.size()) / seconds;
        double nearest = IntStream.of(USUAL_RATES_HZ)
                .boxed()
                .min(Comparator.comparingDouble(rate -> Math.abs(rate - measured)))
                .orElseThrow();
        if (Math.abs(nearest / measured - 1) <= Math.max(jitter > 0.05 * period ? 0.01 : 0.0015, doubt)) {
            return nearest;
        }
        boolean whole = Math.abs(Math.rint(measured) / measured - 1) <= Math.max(1e-5, doubt);
        return whole
                ? Math.rint(measured)
                : BigDecimal.valueOf(Math.min(measured, 1e12))
                        .round(new MathContext(6))
                        .doubleValue();
    }

    Timeline timeline(Reading reading) {
        Timeline timeline = new Timeline();
        for (Jump jump : jumps) {
            if (jump.seconds < 0) {
                reading.warn("The time stamps jump backwards; the rows were kept in the file's order.");
                continue;
            }
            timeline.addRows(jump.row - timeline.rows());
            timeline.addPause(Math.min(Math.round(jump.seconds / period), 1L << 40), "the time stamps jump");
            reading.warn("The time stamps jump forward; the missing time became gaps.");
        }
        timeline.addRows(rows - timeline.rows());
        return timeline;
    }

    private void findJumps(Reading reading) {
        double threshold = Math.max(0.6 * period, jitter);
        long since = 0;
        double previous = time(0);
        for (long row = 1; row < rows; row++) {
            double now = time(row);
            double surplus = now - previous - period;
            previous = now;
            if (Math.abs(surplus) > threshold) {
                double shift =
                        leastDelay(row, Math.min(rows, row + window)) - leastDelay(Math.max(since, row - window), row);
                if (Math.abs(shift) > threshold && shift * surplus > 0 && Math.abs(surplus) > Math.abs(shift) / 2) {
                    jumps.add(new Jump(row, shift));
                    Limits.checkEvents(reading, jumps.size());
                    since = row;
                }
            }
        }
    }

    private double leastDelay(long from, long to) {
        double least = Double.POSITIVE_INFINITY;
        for (long row = from; row < to; row++) {
            least = Math.min(least, time(row) - row * period);
        }
        return least;
    }

    /** How far the stamps stray from a steady clock within a window, in the median window. */
    private double usualSpread() {
        int length = (int) Math.min(rows, window);
        int windows = length == 0 ? 0 : (int) Math.min(rows, SAMPLE_ROWS) / length;
        double[] spreads = new double[windows];
        for (int i = 0; i < windows; i++) {
            int from = i * length;
            double most = IntStream.range(from, from + length)
                    .mapToDouble(row -> time(row) - row * period)
                    .max()
                    .orElseThrow();
            spreads[i] = most - leastDelay(from, from + length);
        }
        return Quantile.LOWER.of(spreads, 0.5);
    }

    private double[] slopes(int lag) {
        double[] first = IntStream.range(0, (int) Math.min(rows, SAMPLE_ROWS))
                .mapToDouble(this::time)
                .toArray();
        return IntStream.range(lag, first.length)
                .mapToDouble(row -> (first[row] - first[row - lag]) / lag)
                .toArray();
    }

    private double time(long row) {
        return times.view(row * Double.BYTES, Double.BYTES).getDouble();
    }
}
