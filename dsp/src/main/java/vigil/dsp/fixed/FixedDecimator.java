package vigil.dsp.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vigil.dsp.filter.Biquad;
import vigil.dsp.filter.Butterworth;

/**
 * An eighth-order Butterworth low-pass in integers, for a signal that is about to be decimated. One thread uses it.
 *
 * <p>Only the four biquads' poles must see every sample. Their zeros all lie at half the rate, so they are applied
 * together, and only for the samples that are kept. That leaves 8 multiplications a sample instead of 20.
 */
final class FixedDecimator {
    private static final int ORDER = 8;
    private static final int SECTIONS = ORDER / 2;
    /** What the widest swing between 24-bit rails gives. The poles' worst gain of under 8 then fits the accumulator. */
    private static final int LIMIT_COUNTS = 1 << 24;

    private static final int SIGNAL_BITS = 12;
    private static final int COEFFICIENT_BITS = 24;
    private static final double ONE = 1 << COEFFICIENT_BITS;
    /** Fills a long with the zeros' sum before the gain is applied. */
    private static final int SUM_SHIFT = 15;

    private final long[] poles = new long[ORDER];
    /** Each section scales its input by the same power of two, which keeps its gain at DC within 1. */
    private final int inputShift;

    private final long gain;
    private final long[][] delays;
    /** The poles' last nine outputs, as a ring of frames. */
    private final long[][] recent;

    private int newest;
    private int turn;

    /** @param rateHz at least five times the corner; nearer to it, the poles alone would overflow */
    FixedDecimator(int channels, double cornerHz, double rateHz) {
        List<Biquad> design = Butterworth.lowPass(ORDER, cornerHz, rateHz).sections();
        double least = 1;
        double product = 1;
        for (int section = 0; section < SECTIONS; section++) {
            poles[2 * section] = Math.round(design.get(section).a1() * ONE);
            poles[2 * section + 1] = Math.round(design.get(section).a2() * ONE);
            double atDc = 1 + (poles[2 * section] + poles[2 * section + 1]) / ONE;
            least = Math.min(least, atDc);
            product *= atDc;
        }
        inputShift = COEFFICIENT_BITS + Math.getExponent(least);
        gain = Math.round(Math.scalb(product, gainBits()));
        delays = new long[ORDER][channels];
        recent = new long[ORDER + 1][channels];
    }

    /** The same filter as ordinary sections, with the rounded coefficients. */
    List<Biquad> sections() {
        List<Biquad> sections = new ArrayList<>();
        double b = Math.pow(Math.scalb((double) gain, -gainBits()), 1.0 / SECTIONS) / 4;
        for (int pole = 0; pole < ORDER; pole += 2) {
            sections.add(new Biquad(b, 2 * b, b, poles[pole] / ONE, poles[pole + 1] / ONE));
        }
        return sections;
    }

    /** Takes the frame that starts at {@code counts[offset]}, less the baseline. */
    void add(int[] counts, int offset, int[] baseline) {
        newest = newest == ORDER ? 0 : newest + 1;
        long[] signal = recent[newest];
        for (int channel = 0; channel < signal.length; channel++) {
            int centred = counts[offset + channel] - baseline[channel];
            signal[channel] = (long) Math.max(-LIMIT_COUNTS, Math.min(LIMIT_COUNTS, centred)) << SIGNAL_BITS;
        }
        for (int pole = 0; pole < ORDER; pole += 2) {
            long[] last = delays[pole + turn];
            long[] older = delays[pole + 1 - turn];
            step(signal, inputShift, poles[pole], last, poles[pole + 1], older);
        }
        turn = 1 - turn;
    }

    /** Gives the output for the last frame added, in the form that {@link FixedCascade} takes. */
    void read(long[] signal) {
        long[] w0 = past(0);
        long[] w1 = past(1);
        long[] w2 = past(2);
        long[] w3 = past(3);
        long[] w4 = past(4);
        long[] w5 = past(5);
        long[] w6 = past(6);
        long[] w7 = past(7);
        long[] w8 = past(8);
        for (int c = 0; c < signal.length; c++) {
            long sum = w0[c] + w8[c] + 8 * (w1[c] + w7[c]) + 28 * (w2[c] + w6[c]) + 56 * (w3[c] + w5[c]) + 70 * w4[c];
            signal[c] = Math.multiplyHigh(sum << SUM_SHIFT, gain) << SUM_SHIFT;
        }
    }

    void reset() {
        for (long[] frame : delays) {
            Arrays.fill(frame, 0);
        }
        for (long[] frame : recent) {
            Arrays.fill(frame, 0);
        }
    }

    /** The output replaces the older delay, so the two swap roles each frame instead of being copied. */
    private static void step(long[] signal, int shift, long a1, long[] last, long a2, long[] older) {
        for (int c = 0; c < signal.length; c++) {
            long y = ((signal[c] << shift) - a1 * last[c] - a2 * older[c]) >> COEFFICIENT_BITS;
            older[c] = y;
            signal[c] = y;
        }
    }

    private long[] past(int frames) {
        return recent[Math.floorMod(newest - frames, recent.length)];
    }

    /** The gain undoes the sections' scaling and the zeros' factor of 256, and changes to the cascade's format. */
    private int gainBits() {
        int scaling = SECTIONS * (COEFFICIENT_BITS - inputShift);
        return scaling - ORDER + FixedCascade.SIGNAL_BITS - SIGNAL_BITS + Long.SIZE - 2 * SUM_SHIFT;
    }
}
