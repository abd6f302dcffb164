package vigil.formats.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Scratch space on disk for numbers that can only be parsed in order, so that memory does not grow with them. */
public final class Spool implements AutoCloseable {
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private boolean handedOver;

    /** The file has no name once it is open, so nothing is left behind even by a crash. */
    public Spool() throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("vigil", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public void putFloat(float value) throws IOException {
        room().putFloat(value);
    }

    public void putDouble(double value) throws IOException {
        room().putDouble(value);
    }

    /** Ends the writing. From here on it is the result that must be closed. */
    public FileBytes finish() throws IOException {
        flush();
        FileBytes bytes = new FileBytes(channel);
        handedOver = true;
        return bytes;
    }

    @Override
    public void close() throws IOException {
        if (!handedOver) {
            channel.close();
        }
    }

    private ByteBuffer room() throws IOException {
        if (buffer.remaining() < Double.BYTES) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }
}
