package vigil.dsp.mvar;

/** The one kernel under every matrix product and factorisation here, in a shape that the JIT compiler vectorises. */
final class Rows {
    /** So many rows of a 19-channel model fit the first-level cache together. */
    static final int CACHED = 8;

    private Rows() {}

    /** Adds {@code weights[k] × rows[k]} to the target for k in [first, end), over the columns [from, to). */
    static void addWeighted(double[] target, double[][] rows, double[] weights, int first, int end, int from, int to) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            addFour(target, rows, weights, k, from, to);
        }
        for (; k < end; k++) {
            add(target, rows[k], weights[k], from, to);
        }
    }

    static void add(double[] target, double[] row, double weight, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += weight * row[i];
        }
    }

    static void scale(double[] row, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            row[i] *= factor;
        }
    }

    private static void addFour(double[] target, double[][] rows, double[] weights, int k, int from, int to) {
        double[] row0 = rows[k];
        double[] row1 = rows[k + 1];
        double[] row2 = rows[k + 2];
        double[] row3 = rows[k + 3];
        double weight0 = weights[k];
        double weight1 = weights[k + 1];
        double weight2 = weights[k + 2];
        double weight3 = weights[k + 3];
        for (int i = from; i < to; i++) {
            target[i] += (weight0 * row0[i] + weight1 * row1[i]) + (weight2 * row2[i] + weight3 * row3[i]);
        }
    }
}
