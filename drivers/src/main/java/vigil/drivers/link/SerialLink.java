package vigil.drivers.link;

import java.util.List;

/** A serial port that can vanish and return. */
public interface SerialLink extends AutoCloseable {
    long READ_TIMEOUT_NANOS = 100 * HostClock.MILLISECOND;

    /**
     * Looks the port up and opens it, after closing it if it was open.
     *
     * @return warnings about the port's settings
     * @throws LinkException naming what is missing
     */
    List<String> open();

    /** Returns the count of bytes read: 0 after {@link #READ_TIMEOUT_NANOS}, and negative once the port is gone. */
    int read(byte[] into, int offset, int length);

    /** Returns false once the port is gone. */
    boolean write(byte[] bytes);

    @Override
    void close();
}
