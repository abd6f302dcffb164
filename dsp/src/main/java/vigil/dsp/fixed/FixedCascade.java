package vigil.dsp.fixed;

import java.util.Arrays;
import java.util.List;

/**
 * Runs integer biquads in series on every channel of a frame. One thread uses it.
 *
 * <p>Signals keep 32 fractional bits from section to section. A 0.5 Hz high-pass magnifies rounding errors thousands
 * of times, so rounding to counts inside the loop would leave an offset and limit cycles.
 */
public final class FixedCascade {
    /** Outputs saturate here: twice what a swing from one 24-bit rail to the other gives. */
    public static final int LIMIT_COUNTS = 1 << 25;

    static final int SIGNAL_BITS = 32;
    /** Coefficients are scaled to fill a long, so the high half of a product is the product with 3 bits less. */
    private static final int LOST_BITS = 3;

    private static final int COEFFICIENT_SHIFT = Long.SIZE - LOST_BITS - FixedBiquad.FRACTION_BITS;
    private static final long ACCUMULATOR_LIMIT = (long) LIMIT_COUNTS << (SIGNAL_BITS - LOST_BITS);
    private static final long HALF_COUNT = 1L << (SIGNAL_BITS - 1);

    private final FixedBiquad[] sections;
    private final long[][] firstDelay;
    private final long[][] secondDelay;
    private final long[] signal;

    public FixedCascade(List<FixedBiquad> sections, int channels) {
        this.sections = sections.toArray(FixedBiquad[]::new);
        firstDelay = new long[sections.size()][channels];
        secondDelay = new long[sections.size()][channels];
        signal = new long[channels];
    }

    /** Filters the frame that starts at {@code counts[offset]} into {@code filtered}. */
    public void filter(int[] counts, int offset, int[] filtered) {
        for (int channel = 0; channel < signal.length; channel++) {
            signal[channel] =
                    (long) Math.max(-LIMIT_COUNTS, Math.min(LIMIT_COUNTS, counts[offset + channel])) << SIGNAL_BITS;
        }
        filter(signal, filtered);
    }

    /** The same for a frame that has its fractional bits already, which is overwritten. */
    void filter(long[] signal, int[] filtered) {
        for (int section = 0; section < sections.length; section++) {
            step(sections[section], firstDelay[section], secondDelay[section], signal);
        }
        for (int channel = 0; channel < signal.length; channel++) {
            filtered[channel] = (int) ((signal[channel] + HALF_COUNT) >> SIGNAL_BITS);
        }
    }

    public void reset() {
        for (int section = 0; section < sections.length; section++) {
            Arrays.fill(firstDelay[section], 0);
            Arrays.fill(secondDelay[section], 0);
        }
    }

    /** Transposed direct form II. Channels are independent, so their multiplications overlap in the processor. */
    private static void step(FixedBiquad section, long[] first, long[] second, long[] signal) {
        long b0 = section.b0() << COEFFICIENT_SHIFT;
        long b1 = section.b1() << COEFFICIENT_SHIFT;
        long b2 = section.b2() << COEFFICIENT_SHIFT;
        long a1 = section.a1() << COEFFICIENT_SHIFT;
        long a2 = section.a2() << COEFFICIENT_SHIFT;
        for (int channel = 0; channel < signal.length; channel++) {
            long x = signal[channel];
            long sum = Math.multiplyHigh(b0, x) + first[channel];
            long y = Math.max(-ACCUMULATOR_LIMIT, Math.min(ACCUMULATOR_LIMIT, sum)) << LOST_BITS;
            first[channel] = Math.multiplyHigh(b1, x) - Math.multiplyHigh(a1, y) + second[channel];
            second[channel] = Math.multiplyHigh(b2, x) - Math.multiplyHigh(a2, y);
            signal[channel] = y;
        }
    }
}
