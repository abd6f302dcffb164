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

    private Hartley() {}

    /** Transforms the first {@code lanes} values of each row into other rows. */
    static void transform(float[][] in, float[][] out, int lanes) {
        transform(in, 0, 1, out, 0, lanes);
    }

    /** Decimation in time, depth first so that the rows in use stay in the cache. */
    private static void transform(float[][] in, int first, int stride, float[][] out, int at, int lanes) {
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
        transform(in, first, 2 * stride, out, at, lanes);
        transform(in, first + stride, 2 * stride, out, odd, lanes);
        butterfly(out[at], out[odd], lanes);
        for (int bin = 1; 2 * bin < half; bin++) {
            butterflies(out, at + bin, odd - bin, half, bin * stride, lanes);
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

    /** A bin and its mirror image need each other's odd half. */
    private static void butterflies(float[][] rows, int bin, int mirror, int half, int angle, int lanes) {
        float[] even = rows[bin];
        float[] odd = rows[bin + half];
        float[] mirrorEven = rows[mirror];
        float[] mirrorOdd = rows[mirror + half];
        float cos = COS[angle];
        float sin = SIN[angle];
        for (int i = 0; i < lanes; i++) {
            float a = even[i];
            float b = mirrorEven[i];
            float c = odd[i];
            float d = mirrorOdd[i];
            float turned = cos * c + sin * d;
            float mirrorTurned = sin * c - cos * d;
            even[i] = a + turned;
            odd[i] = a - turned;
            mirrorEven[i] = b + mirrorTurned;
            mirrorOdd[i] = b - mirrorTurned;
        }
    }
}
