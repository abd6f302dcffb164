package vigil.formats.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is read at any position through one reused buffer. One thread uses it at a time. */
public final class FileBytes implements AutoCloseable {
    private static final int READ_AHEAD_BYTES = 1 << 18;

    private final FileChannel channel;
    private final long size;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    /** Makes what the file is kept open for. */
    @FunctionalInterface
    public interface Owner<T> {
        T build() throws IOException;
    }

    FileBytes(FileChannel channel) throws IOException {
        this.channel = channel;
        this.size = channel.size();
    }

    public static FileBytes open(Path file) throws IOException {
        return new FileBytes(FileChannel.open(file));
    }

    /** The first bytes of a file, or all of a shorter one. */
    public static byte[] head(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(length);
        }
    }

    /** Builds something that will own this file, and closes the file if that fails. */
    public <T> T keepFor(Owner<T> owner) throws IOException {
        try {
            return owner.build();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public long size() {
        return size;
    }

    /** A copy of those bytes, or of as many as the file has. */
    public byte[] copy(long position, int length) {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(length, size - position)));
        fill(bytes, position);
        return bytes.array();
    }

    /** Those bytes, little-endian and valid until the next call. Reads ahead, so it suits passes in order. */
    public ByteBuffer view(long position, int length) {
        int from = load(position, length);
        return window.slice(from, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The same for inner loops, without allocating: returns where those bytes lie in {@link #window}. */
    public int load(long position, int length) {
        if (position < windowStart || position + length > windowStart + window.limit()) {
            int wanted = (int) Math.max(length, Math.min(READ_AHEAD_BYTES, size - position));
            if (window.capacity() < wanted) {
                window = ByteBuffer.allocate(wanted);
            }
            fill(window.clear().limit(wanted), position);
            windowStart = position;
        }
        return (int) (position - windowStart);
    }

    public byte[] window() {
        return window.array();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(ByteBuffer buffer, long position) {
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException("the file became shorter while it was being read");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
