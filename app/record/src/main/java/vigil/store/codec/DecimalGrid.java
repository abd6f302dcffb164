package vigil.store.codec;

/**
 * Floats that were read from text have few decimals, and their lower bits are noise to a predictor. Such a channel is
 * coded as whole steps of its last decimal, provided that every value comes back bit for bit.
 */
final class DecimalGrid {
    static final int DIGITS_BITS = 3;
    /** In place of a number of digits: the values are coded as they are. */
    static final int NONE = 7;

    private static final double[] STEPS_PER_UNIT = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    /** From here on a float's own steps can be the coarser ones. */
    private static final int MOST_STEPS = 1 << 24;

    private DecimalGrid() {}

    /** The fewest decimals that hold {@code count} values, which lie {@code stride} apart, as {@link FloatBits}. */
    static int digits(int[] values, int first, int stride, int count) {
        for (int digits = 0; digits < NONE; digits++) {
            int held = 0;
            while (held < count && holds(values[first + held * stride], digits)) {
                held++;
            }
            if (held == count) {
                return digits;
            }
        }
        return NONE;
    }

    /** Negative values move down by one, which gives "-0.00" a place of its own. */
    static int toSteps(int value, int digits) {
        return digits == NONE
                ? value
                : (int) Math.rint(Math.abs(FloatBits.toFloat(value)) * STEPS_PER_UNIT[digits]) ^ (value >> 31);
    }

    static int fromSteps(int steps, int digits) {
        int sign = steps >> 31;
        return digits == NONE ? steps : FloatBits.toInt((float) ((steps ^ sign) / STEPS_PER_UNIT[digits])) ^ sign;
    }

    private static boolean holds(int value, int digits) {
        int steps = toSteps(value, digits);
        return steps > -MOST_STEPS && steps < MOST_STEPS && fromSteps(steps, digits) == value;
    }
}
