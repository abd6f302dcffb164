package vigil.models.sinc;

/**
 * The discrete Hartley transform of many signals at once: row t holds sample t of each. It is real, and its own inverse
 * but for a factor of {@link #SIZE}, so one routine serves the forward and the backward pass.
 */
final class Hartley {
    /** An epoch and half a filter fit, so no filter wraps around: 250 + 31 ≤ 9 × 32. */
    static final int SIZE = 288;

    private static final int BASE = 9;
    private static final float[] COS = new float[SIZE];
    private static final float[] SIN = new float[SIZE];
    private static final float[][] BASE_MATRIX = new float[BASE][BASE];

    static {
        for (int i = 0; i < SIZE; i++) {
            COS[i] = (float) StrictMath.cos(2 * Math.PI * i / SIZE);
            SIN[i] = (float) StrictMath.sin(2 * Math.PI * i / SIZE);
        }
        for (int bin = 0; bin < BASE; bin++) {
            for (int t = 0; t < BASE; t++) {
                int angle = bin * t * (SIZE / BASE) % SIZE;
                BASE_MATRIX[bin][t] = COS[angle] + SIN[angle];
            }
        }
    }

    private final int lanes;
    private final float[] spare;

    Hartley(int lanes) {
        this.lanes = lanes;
        spare = Kernels.row(lanes);
    }

    /** Transforms the first {@code lanes} values of each row into other rows. */
    void transform(float[][] in, float[][] out) {
        transform(in, 0, 1, out, 0);
    }

    /** Decimation in time, depth first so that the rows in use stay in the cache. */
    private void transform(float[][] in, int first, int stride, float[][] out, int at) {
        int size = SIZE / stride;
        if (size == BASE) {
            for (int bin = 0; bin < BASE; bin++) {
                Kernels.mixFive(out[at + bin], BASE_MATRIX[bin], 0, in, first, stride, lanes);
                Kernels.addFour(out[at + bin], BASE_MATRIX[bin], 5, in, first + 5 * stride, stride, lanes);
            }
            return;
        }
        int half = size / 2;
        int odd = at + half;
        transform(in, first, 2 * stride, out, at);
        transform(in, first + stride, 2 * stride, out, odd);
        butterfly(out[at], out[odd], lanes);
        for (int bin = 1; 2 * bin < half; bin++) {
            butterflies(out, at + bin, odd - bin, half, bin * stride);
        }
        if (half % 2 == 0) {
            butterfly(out[at + half / 2], out[odd + half / 2], lanes);
        }
    }

    private static void butterfly(float[] even, float[] odd, int lanes) {
        for (int i = 0; i < lanes; i++) {
            float a = even[i];
            float b = odd[i];
            even[i] = a + b;
            odd[i] = a - b;
        }
    }

    /** A bin and its mirror image need each other's odd half. In one loop, Java 17 would not vectorise this. */
    private void butterflies(float[][] rows, int bin, int mirror, int half, int angle) {
        float[] odd = rows[bin + half];
        float[] mirrorOdd = rows[mirror + half];
        System.arraycopy(odd, 0, spare, 0, lanes);
        turnedButterfly(rows[bin], odd, mirrorOdd, COS[angle], SIN[angle], lanes);
        turnedButterfly(rows[mirror], mirrorOdd, spare, -COS[angle], SIN[angle], lanes);
    }

    private static void turnedButterfly(float[] even, float[] odd, float[] other, float cos, float sin, int lanes) {
        for (int i = 0; i < lanes; i++) {
            float a = even[i];
            float turned = cos * odd[i] + sin * other[i];
            even[i] = a + turned;
            odd[i] = a - turned;
        }
    }
}
