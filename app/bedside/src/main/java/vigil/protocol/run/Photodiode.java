package vigil.protocol.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import vigil.dsp.math.Robust;

/** Finds the sample at which a flash's light arrived, in the raw channel that watches the screen. For any thread. */
final class Photodiode {
    /** How late a flash may be reported. */
    private static final int MEMORY_SECONDS = 10;

    // Around the expected onset: a dark baseline, then the stretch that is searched.
    private static final double DARK_FROM_SECONDS = -0.1;
    private static final double SEARCH_FROM_SECONDS = -0.04;
    private static final double SEARCH_TO_SECONDS = 0.25;

    /** A flash's height, in multiples of the dark baseline's whole range. */
    private static final double LEAST_CONTRAST = 10;

    /** EEG on a wrongly named channel stays below this. */
    private static final double LEAST_MICROVOLTS = 1000;

    private final double rateHz;
    private final double[] microvolts;
    private final Queue<Wanted> wanted = new ArrayDeque<>();
    private long end;

    private record Wanted(long sample, Consumer<OptionalLong> answer) {}

    Photodiode(double rateHz) {
        this.rateHz = rateHz;
        microvolts = new double[(int) (MEMORY_SECONDS * rateHz)];
    }

    /** Ask in order of time. The answer comes once the signal has passed, and is empty if no flash shows in it. */
    synchronized void find(long expectedSample, Consumer<OptionalLong> answer) {
        wanted.add(new Wanted(expectedSample, answer));
        answerWhatIsDue();
    }

    /** Samples that are skipped count as lost. */
    synchronized void add(long sample, double value) {
        while (end < sample) {
            append(Double.NaN);
        }
        append(value);
    }

    private void append(double value) {
        microvolts[(int) (end++ % microvolts.length)] = value;
        answerWhatIsDue();
    }

    private void answerWhatIsDue() {
        while (!wanted.isEmpty() && wanted.element().sample() + samples(SEARCH_TO_SECONDS) <= end) {
            Wanted next = wanted.remove();
            next.answer().accept(onsetNear(next.sample()));
        }
    }

    /** The first sample that is half-way to the peak, whichever way the diode is wired. */
    private OptionalLong onsetNear(long expected) {
        long from = expected + samples(SEARCH_FROM_SECONDS);
        double[] dark = between(expected + samples(DARK_FROM_SECONDS), from);
        double[] search = between(from, expected + samples(SEARCH_TO_SECONDS));
        if (Double.isNaN(Arrays.stream(dark).sum() + Arrays.stream(search).sum())) {
            return OptionalLong.empty();
        }
        double level = Robust.median(dark);
        double range = Robust.quantile(dark, 1) - Robust.quantile(dark, 0);
        double[] light =
                Arrays.stream(search).map(value -> Math.abs(value - level)).toArray();
        double peak = Robust.quantile(light, 1);
        if (peak < Math.max(LEAST_MICROVOLTS, LEAST_CONTRAST * range)) {
            return OptionalLong.empty();
        }
        return LongStream.range(0, light.length)
                .filter(i -> light[(int) i] >= peak / 2)
                .map(i -> from + i)
                .findFirst();
    }

    private double[] between(long from, long to) {
        long oldest = Math.max(0, end - microvolts.length);
        return LongStream.range(from, to)
                .mapToDouble(sample -> sample < oldest ? Double.NaN : microvolts[(int) (sample % microvolts.length)])
                .toArray();
    }

    private long samples(double seconds) {
        return Math.round(seconds * rateHz);
    }
}
