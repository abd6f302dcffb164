package vigil.dsp.ica;

/**
 * Picard's density and its slope, from a table, since the library's functions would take most of the ICA's time. The
 * slope is tanh within 2e-6, and the density is exactly that slope's integral, as a line search needs.
 */
final class LogCosh {
    private static final int STEPS_PER_UNIT = 256;
    /** Beyond 9, tanh is 1 in single precision. */
    private static final int STEPS = 9 * STEPS_PER_UNIT;

    private static final float[] TANH = new float[STEPS + 2];
    /** In units of one step. */
    private static final double[] INTEGRAL = new double[STEPS + 1];

    static {
        for (int step = 1; step <= STEPS; step++) {
            TANH[step] = (float) StrictMath.tanh((double) step / STEPS_PER_UNIT);
            INTEGRAL[step] = INTEGRAL[step - 1] + ((double) TANH[step - 1] + TANH[step]) / 2;
        }
        TANH[STEPS + 1] = TANH[STEPS];
    }

    private LogCosh() {}

    /** Returns the sum of log cosh over the values, and writes the tanh of each. */
    static double sum(float[] values, float[] tanh) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            float position = Math.abs(values[i]) * STEPS_PER_UNIT;
            int step = Math.min((int) position, STEPS);
            float beyond = position - step;
            float below = TANH[step];
            float slope = below + beyond * (TANH[step + 1] - below);
            sum += INTEGRAL[step] + 0.5f * beyond * (below + slope);
            tanh[i] = Math.copySign(slope, values[i]);
        }
        return sum / STEPS_PER_UNIT;
    }
}
