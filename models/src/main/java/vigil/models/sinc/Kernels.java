package vigil.models.sinc;

/**
 * Weighted sums of rows. Each loop is as large as Java 17 still vectorises: with one more term it runs five times
 * slower. None uses {@code Math.fma}, which is emulated very slowly on processors that lack it.
 */
final class Kernels {
    /** With the array's header this keeps rows equally aligned, and off each other's cache sets. */
    private static final int PADDING = 12;

    private Kernels() {}

    static float[][] rows(int count, int lanes) {
        return new float[count][lanes + PADDING];
    }

    static float[] row(int lanes) {
        return new float[lanes + PADDING];
    }

    /** Sets {@code out} to the sum of five rows, {@code stride} apart, times the five weights from {@code at}. */
    static void mixFive(float[] out, float[] weights, int at, float[][] rows, int first, int stride, int lanes) {
        float[] a = rows[first];
        float[] b = rows[first + stride];
        float[] c = rows[first + 2 * stride];
        float[] d = rows[first + 3 * stride];
        float[] e = rows[first + 4 * stride];
        float wa = weights[at];
        float wb = weights[at + 1];
        float wc = weights[at + 2];
        float wd = weights[at + 3];
        float we = weights[at + 4];
        for (int i = 0; i < lanes; i++) {
            out[i] = (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]) + we * e[i];
        }
    }

    static void addFive(float[] out, float[] weights, int at, float[][] rows, int first, int stride, int lanes) {
        float[] a = rows[first];
        float[] b = rows[first + stride];
        float[] c = rows[first + 2 * stride];
        float[] d = rows[first + 3 * stride];
        float[] e = rows[first + 4 * stride];
        float wa = weights[at];
        float wb = weights[at + 1];
        float wc = weights[at + 2];
        float wd = weights[at + 3];
        float we = weights[at + 4];
        for (int i = 0; i < lanes; i++) {
            out[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]) + we * e[i];
        }
    }

    static void addFour(float[] out, float[] weights, int at, float[][] rows, int first, int stride, int lanes) {
        float[] a = rows[first];
        float[] b = rows[first + stride];
        float[] c = rows[first + 2 * stride];
        float[] d = rows[first + 3 * stride];
        float wa = weights[at];
        float wb = weights[at + 1];
        float wc = weights[at + 2];
        float wd = weights[at + 3];
        for (int i = 0; i < lanes; i++) {
            out[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    /** Adds the lane-by-lane products of three pairs of rows. */
    static void addProducts(float[] out, float[][] left, float[][] right, int first, int lanes) {
        float[] a = left[first];
        float[] b = left[first + 1];
        float[] c = left[first + 2];
        float[] x = right[first];
        float[] y = right[first + 1];
        float[] z = right[first + 2];
        for (int i = 0; i < lanes; i++) {
            out[i] += a[i] * x[i] + b[i] * y[i] + c[i] * z[i];
        }
    }

    static void addScaled(float[] out, float weight, float[] row, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] += weight * row[i];
        }
    }

    static void multiply(float[] out, float[] a, float[] b, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = a[i] * b[i];
        }
    }

    /** The count is a multiple of eight. The sums are separate, since the JIT may not reorder float additions. */
    static float sum(float[] row, int from, int count) {
        float even = 0;
        float odd = 0;
        for (int i = from; i < from + count; i += 8) {
            even += (row[i] + row[i + 1]) + (row[i + 2] + row[i + 3]);
            odd += (row[i + 4] + row[i + 5]) + (row[i + 6] + row[i + 7]);
        }
        return even + odd;
    }
}
