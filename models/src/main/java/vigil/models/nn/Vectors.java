package vigil.models.nn;

/** Inner loops that layers share. */
public final class Vectors {
    private Vectors() {}

    /** Four running sums, since the compiler may not reorder float additions itself. */
    public static float dot(float[] a, int aStart, float[] b, int bStart, int length) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[aStart + i] * b[bStart + i];
            s1 += a[aStart + i + 1] * b[bStart + i + 1];
            s2 += a[aStart + i + 2] * b[bStart + i + 2];
            s3 += a[aStart + i + 3] * b[bStart + i + 3];
        }
        for (; i < length; i++) {
            s0 += a[aStart + i] * b[bStart + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Adds {@code factor * source} to {@code target}. */
    public static void addScaled(
            float[] target, int targetStart, float factor, float[] source, int sourceStart, int length) {
        for (int i = 0; i < length; i++) {
            target[targetStart + i] += factor * source[sourceStart + i];
        }
    }
}
