package vigil.store.codec;

/** Reads what {@link BitWriter} wrote. Past the end it gives zeros, and {@link #endedExactly} tells. */
final class BitReader {
    private final byte[] bytes;
    private int next;
    private long window; // unread bits, at the top
    private int windowBits;

    BitReader(byte[] bytes) {
        this.bytes = bytes;
    }

    /** At most 32 bits. */
    int read(int bits) {
        if (windowBits < bits) {
            refill();
        }
        int value = (int) ((window >>> 1) >>> (63 - bits));
        window <<= bits;
        windowBits -= bits;
        return value;
    }

    int readSigned(int bits) {
        return (read(bits) << (32 - bits)) >> (32 - bits);
    }

    /** Counts the zeros before the next one, and consumes that one too. Stops at {@code limit} zeros. */
    int readUnary(int limit) {
        if (windowBits <= limit) {
            refill();
        }
        int zeros = Math.min(Long.numberOfLeadingZeros(window), limit);
        window <<= zeros + 1;
        windowBits -= zeros + 1;
        return zeros;
    }

    boolean endedExactly() {
        return next - windowBits / 8 == bytes.length;
    }

    private void refill() {
        while (windowBits <= 56) {
            long value = next < bytes.length ? bytes[next] & 0xff : 0;
            next++;
            window |= value << (56 - windowBits);
            windowBits += 8;
        }
    }
}
