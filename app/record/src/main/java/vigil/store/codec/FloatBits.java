package vigil.store.codec;

/** Floats as integers of the same order, so that near values have small differences. Nothing is rounded. */
public final class FloatBits {
    private FloatBits() {}

    public static int toInt(float value) {
        return mirrorNegative(Float.floatToIntBits(value));
    }

    public static float toFloat(int ordered) {
        return Float.intBitsToFloat(mirrorNegative(ordered));
    }

    private static int mirrorNegative(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }
}
