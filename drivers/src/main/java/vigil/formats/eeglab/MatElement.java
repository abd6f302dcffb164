package vigil.formats.eeglab;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.formats.frames.Encoding;

/** A tagged element of a MAT-file, read in order. Nothing is allocated on the word of its tag. */
final class MatElement extends InputStream {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;
    static final int UTF8 = 16;

    private static final int ALIGNMENT = 8;

    private final InputStream source;
    private final ByteOrder order;
    private final int type;
    private final int padding;
    private long remaining;

    private MatElement(InputStream source, ByteOrder order, int type, long length, int padding) {
        this.source = source;
        this.order = order;
        this.type = type;
        this.remaining = length;
        this.padding = padding;
    }

    /** Null at the end of the source. */
    static @Nullable MatElement next(InputStream source, ByteOrder order) throws IOException {
        byte[] first = source.readNBytes(Integer.BYTES);
        if (first.length == 0) {
            return null;
        }
        int tag = word(first, order);
        int smallLength = tag >>> 16;
        if (smallLength > 0) {
            int length = Math.min(smallLength, Integer.BYTES);
            return new MatElement(source, order, tag & 0xFFFF, length, Integer.BYTES - length);
        }
        long length = Integer.toUnsignedLong(word(source.readNBytes(Integer.BYTES), order));
        return new MatElement(source, order, tag, length, tag == COMPRESSED ? 0 : Math.floorMod(-length, ALIGNMENT));
    }

    int type() {
        return type;
    }

    boolean isExhausted() {
        return remaining == 0;
    }

    MatElement child() throws IOException {
        MatElement child = next(this, order);
        if (child == null) {
            throw new EOFException();
        }
        return child;
    }

    /** Up to that many of the first bytes; the rest is passed over. */
    ByteBuffer start(int most) throws IOException {
        ByteBuffer bytes = piece(most);
        finish();
        return bytes;
    }

    /** The next bytes, fewer at the end. */
    ByteBuffer piece(int most) throws IOException {
        return ByteBuffer.wrap(readNBytes(most)).order(order);
    }

    /** Leaves the source at the next element. */
    void finish() throws IOException {
        skipNBytes(remaining);
        source.readNBytes(padding);
    }

    Optional<Encoding> encoding() {
        return Optional.ofNullable(
                switch (type) {
                    case 1 -> Encoding.INT8;
                    case 2 -> Encoding.UINT8;
                    case 3 -> Encoding.INT16;
                    case 4, 17 -> Encoding.UINT16;
                    case 5 -> Encoding.INT32;
                    case 6, 18 -> Encoding.UINT32;
                    case 7 -> Encoding.FLOAT32;
                    case 9 -> Encoding.FLOAT64;
                    case 12, 13 -> Encoding.INT64;
                    default -> null;
                });
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (remaining == 0) {
            return length == 0 ? 0 : -1;
        }
        int count = source.read(into, offset, (int) Math.min(length, remaining));
        remaining -= Math.max(0, count);
        return count;
    }

    private static int word(byte[] bytes, ByteOrder order) throws EOFException {
        if (bytes.length < Integer.BYTES) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order).getInt();
    }
}
