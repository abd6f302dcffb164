package vigil.dsp.fixed;

import vigil.dsp.filter.Biquad;

/** A second-order section whose coefficients are integers with 30 fractional bits. */
public record FixedBiquad(long b0, long b1, long b2, long a1, long a2) {
    static final int FRACTION_BITS = 30;
    private static final double ONE = 1L << FRACTION_BITS;

    public FixedBiquad {
        for (long coefficient : new long[] {b0, b1, b2, a1, a2}) {
            if (Math.abs(coefficient) > 2 * ONE) {
                throw new IllegalArgumentException("a coefficient must lie within ±2, got " + coefficient / ONE);
            }
        }
    }

    /** A high-pass keeps its exact zero at DC; rounded apart, its taps would let part of the electrode offset through. */
    public static FixedBiquad of(Biquad design) {
        long b0 = round(design.b0());
        long b2 = round(design.b2());
        boolean blocksDc = round(design.b0() + design.b1() + design.b2()) == 0;
        return new FixedBiquad(
                b0, blocksDc ? -b0 - b2 : round(design.b1()), b2, round(design.a1()), round(design.a2()));
    }

    /** The rounded coefficients, exactly. */
    public Biquad toDoubles() {
        return new Biquad(b0 / ONE, b1 / ONE, b2 / ONE, a1 / ONE, a2 / ONE);
    }

    private static long round(double coefficient) {
        return Math.round(coefficient * ONE);
    }
}
