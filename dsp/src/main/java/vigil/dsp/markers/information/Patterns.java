package vigil.dsp.markers.information;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.markers.Broadband;
import vigil.dsp.signal.Span;

/**
 * One epoch as a sequence of ordinal patterns: the six orders in which three samples can stand. Each pattern's times are
 * the bits of a few words, so that counting the times two channels show a pair of patterns takes a few instructions.
 */
final class Patterns {
    private static final int KINDS = 6;

    /** In samples at 250 Hz: 32 ms, which tunes the patterns to theta. */
    private static final int LAG_SAMPLES = 8;

    /** By the bits (b < a, c < a, c < b) of the samples a, b, c. Negating a signal turns pattern s into 5 − s. */
    private static final int[] KIND_BY_COMPARISONS = {0, 1, -1, 3, 2, -1, 4, 5};

    private static final double[] LOGS =
            IntStream.range(0, 512).mapToDouble(n -> Math.log(Math.max(1, n))).toArray();

    private final int length;
    private final int words;
    private final long[] times;
    private final int[] counts = new int[KINDS];

    Patterns(double[] signal, int from, int to, int lag) {
        length = to - from - 2 * lag;
        words = (length + Long.SIZE - 1) / Long.SIZE;
        times = new long[KINDS * words];
        for (int t = 0; t < length; t++) {
            double a = signal[from + t];
            double b = signal[from + t + lag];
            double c = signal[from + t + 2 * lag];
            int kind = KIND_BY_COMPARISONS[less(b, a) << 2 | less(c, a) << 1 | less(c, b)];
            times[kind * words + (t >> 6)] |= 1L << t;
        }
        for (int word = 0; word < times.length; word++) {
            counts[word / words] += Long.bitCount(times[word]);
        }
    }

    /** As {@code nice} does it: the epochs are joined, low-passed against aliasing at that lag, and split again. */
    static Patterns[] ofEpochs(float[] signal, List<Span> epochs, double rateHz) {
        int lag = (int) Math.round(LAG_SAMPLES * rateHz / Broadband.RATE_HZ);
        int samples = (int) epochs.get(0).length();
        double[] joined = new double[epochs.size() * samples];
        for (int epoch = 0; epoch < epochs.size(); epoch++) {
            int from = epochs.get(epoch).from();
            for (int i = 0; i < samples; i++) {
                joined[epoch * samples + i] = signal[from + i];
            }
        }
        double[] smooth = Butterworth.lowPass(6, rateHz / (3 * lag), rateHz).apply(joined);
        Patterns[] patterns = new Patterns[epochs.size()];
        Arrays.setAll(patterns, epoch -> new Patterns(smooth, epoch * samples, (epoch + 1) * samples, lag));
        return patterns;
    }

    /** Permutation entropy, from 0 to 1. */
    double entropy() {
        double sum = 0;
        for (int count : counts) {
            sum += count * (log(length) - log(count));
        }
        return sum / (length * log(KINDS));
    }

    /** Weighted symbolic mutual information: equal and opposite patterns, which one source could cause, do not count. */
    double sharedWith(Patterns other) {
        double sum = 0;
        for (int own = 0; own < KINDS; own++) {
            double surprise = log(length) - log(counts[own]);
            for (int theirs = 0; theirs < KINDS; theirs++) {
                if (theirs != own && theirs != KINDS - 1 - own) {
                    int together = together(own, other, theirs);
                    sum += together * (log(together) + surprise - log(other.counts[theirs]));
                }
            }
        }
        return sum / (length * log(KINDS));
    }

    private int together(int own, Patterns other, int theirs) {
        int together = 0;
        for (int word = 0; word < words; word++) {
            together += Long.bitCount(times[own * words + word] & other.times[theirs * words + word]);
        }
        return together;
    }

    /** 1 or 0, without a branch that the processor would often guess wrong. Adding 0 turns −0 into 0. */
    private static int less(double first, double second) {
        return (int) (Double.doubleToRawLongBits(first - second + 0.0) >>> 63);
    }

    /** 0 for a count of 0, whose term vanishes anyway. */
    private static double log(int count) {
        return count < LOGS.length ? LOGS[count] : Math.log(count);
    }
}
