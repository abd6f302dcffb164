package vigil.dsp.markers.information;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.clean.prepare.Windows;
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

    /** An epoch at 250 Hz fills three words, so they are taken in threes. */
    private static final int STRIDE = 3;

    private static final double[] LOGS =
            IntStream.range(0, 512).mapToDouble(n -> Math.log(Math.max(1, n))).toArray();

    private final int length;
    private final int words;
    private final long[] times;
    private final int[] counts = new int[KINDS];

    /** ln(√length / count), so that a cell's ln(p / (p_x·p_y)) is the log of its count plus two of these. */
    private final double[] surprises = new double[KINDS];

    Patterns(float[] signal, int from, int to, int lag) {
        length = to - from - 2 * lag;
        words = STRIDE * ((length - 1) / (STRIDE * Long.SIZE) + 1);
        times = new long[KINDS * words];
        for (int word = 0; word * Long.SIZE < length; word++) {
            classify(signal, from + word * Long.SIZE, Math.min(Long.SIZE, length - word * Long.SIZE), lag, word);
        }
        Arrays.setAll(surprises, kind -> log(length) / 2 - log(counts[kind]));
    }

    /** Compares the samples a, b, c at up to 64 times. Of two equal samples the earlier is the smaller. */
    private void classify(float[] signal, int from, int count, int lag, int word) {
        long bBelowA = 0;
        long cBelowA = 0;
        long cBelowB = 0;
        for (int t = from; t < from + count; t++) {
            bBelowA = bBelowA << 1 | less(signal[t + lag], signal[t]);
            cBelowA = cBelowA << 1 | less(signal[t + 2 * lag], signal[t]);
            cBelowB = cBelowB << 1 | less(signal[t + 2 * lag], signal[t + lag]);
        }
        long[] kinds = {
            ~bBelowA & ~cBelowB & -1L >>> (Long.SIZE - count), // a b c, from smallest to largest
            cBelowB & ~cBelowA, // a c b
            bBelowA & ~cBelowA, // b a c
            cBelowA & ~bBelowA, // c a b
            cBelowA & ~cBelowB, // b c a
            bBelowA & cBelowB // c b a
        };
        for (int kind = 0; kind < KINDS; kind++) {
            times[kind * words + word] = kinds[kind];
            counts[kind] += Long.bitCount(kinds[kind]);
        }
    }

    /** As {@code nice} does it: the epochs are joined, low-passed against aliasing at that lag, and split again. */
    static Patterns[] ofEpochs(float[] signal, List<Span> epochs, double rateHz) {
        int lag = (int) Math.round(LAG_SAMPLES * rateHz / Broadband.RATE_HZ);
        int samples = (int) epochs.get(0).length();
        float[] joined = Windows.joined(signal, epochs);
        Butterworth.lowPass(6, rateHz / (3 * lag), rateHz).applyInPlace(joined, new Span(0, joined.length));
        Patterns[] patterns = new Patterns[epochs.size()];
        Arrays.setAll(patterns, epoch -> new Patterns(joined, epoch * samples, (epoch + 1) * samples, lag));
        return patterns;
    }

    /** Permutation entropy, from 0 to 1. */
    double entropy() {
        double sum = 0;
        for (int kind = 0; kind < KINDS; kind++) {
            sum += counts[kind] * (log(length) - log(counts[kind]));
        }
        return sum / (length * log(KINDS));
    }

    /** Weighted symbolic mutual information: equal and opposite patterns, which one source could cause, do not count. */
    double sharedWith(Patterns other) {
        double sum = 0;
        for (int own = 0; own < KINDS / 2; own++) {
            sum += fourCells(own, other, (own + 1) % 3) + fourCells(own, other, (own + 2) % 3);
        }
        return sum / (length * log(KINDS));
    }

    /** Negating a signal turns pattern s into 5 − s, so these are the cells of two patterns and their opposites. */
    private double fourCells(int own, Patterns other, int theirs) {
        int opposite = KINDS - 1;
        return cell(own, other, theirs)
                + cell(own, other, opposite - theirs)
                + cell(opposite - own, other, theirs)
                + cell(opposite - own, other, opposite - theirs);
    }

    private double cell(int own, Patterns other, int theirs) {
        int together = together(own * words, other.times, theirs * words);
        return together * (log(together) + surprises[own] + other.surprises[theirs]);
    }

    private int together(int own, long[] other, int theirs) {
        int together = inThreeWords(own, other, theirs);
        for (int word = STRIDE; word < words; word += STRIDE) {
            together += inThreeWords(own + word, other, theirs + word);
        }
        return together;
    }

    private int inThreeWords(int own, long[] other, int theirs) {
        return Long.bitCount(times[own] & other[theirs])
                + Long.bitCount(times[own + 1] & other[theirs + 1])
                + Long.bitCount(times[own + 2] & other[theirs + 2]);
    }

    /** 1 or 0, without a branch that the processor would often guess wrong. Adding 0 turns −0 into 0. */
    private static long less(float first, float second) {
        return Integer.toUnsignedLong(Float.floatToRawIntBits(first - second + 0f)) >>> 31;
    }

    /** 0 for a count of 0, whose term vanishes anyway. */
    private static double log(int count) {
        return count < LOGS.length ? LOGS[count] : Math.log(count);
    }
}
