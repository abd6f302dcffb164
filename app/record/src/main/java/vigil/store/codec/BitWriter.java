package vigil.store.codec;

import java.util.Arrays;

/** Bits, most significant first, into a buffer that is used again and again. */
final class BitWriter {
    private byte[] bytes = new byte[1 << 12];
    private int length;
    private long pending;
    private int pendingBits;

    /** Writes the low {@code bits} bits, at most 32. */
    void write(int value, int bits) {
        pending = (pending << bits) | (value & ((1L << bits) - 1));
        pendingBits += bits;
        if (length + 8 > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        while (pendingBits >= 8) {
            pendingBits -= 8;
            bytes[length++] = (byte) (pending >>> pendingBits);
        }
    }

    /** Pads to a whole byte, and starts afresh. */
    byte[] take() {
        write(0, (8 - pendingBits) % 8);
        byte[] taken = Arrays.copyOf(bytes, length);
        length = 0;
        return taken;
    }
}
