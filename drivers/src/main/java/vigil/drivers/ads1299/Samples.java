package vigil.drivers.ads1299;

/** The ADS1299's sample format, which the Cyton passes on unchanged. */
public final class Samples {
    public static final int BYTES = 3;

    private Samples() {}

    /** Big-endian two's complement: the first byte keeps its sign. */
    public static int decode(byte[] bytes, int offset) {
        return bytes[offset] << 16 | (bytes[offset + 1] & 0xFF) << 8 | (bytes[offset + 2] & 0xFF);
    }

    public static void encode(int count, byte[] bytes, int offset) {
        bytes[offset] = (byte) (count >> 16);
        bytes[offset + 1] = (byte) (count >> 8);
        bytes[offset + 2] = (byte) count;
    }
}
