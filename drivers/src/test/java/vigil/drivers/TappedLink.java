package vigil.drivers;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.SerialLink;

/** A serial link that notes what is written, and can hold data back as a slow dongle or a busy host does. */
public final class TappedLink implements SerialLink {
    private static final int KERNEL_READ_BYTES = 4095;

    private final SerialLink link;
    private final HostClock clock;
    private final List<String> commands = new ArrayList<>();
    private long burstNanos;
    private boolean backlog;

    TappedLink(SerialLink link, HostClock clock) {
        this.link = link;
        this.clock = clock;
    }

    public List<String> commands() {
        return commands;
    }

    public void deliverInBursts(double seconds) {
        burstNanos = (long) (seconds * HostClock.SECOND);
    }

    @Override
    public List<String> open() {
        return link.open();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (!backlog && !commands.isEmpty() && commands.get(commands.size() - 1).equals("b")) {
            clock.sleep(burstNanos);
        }
        int count = link.read(into, offset, Math.min(length, KERNEL_READ_BYTES));
        backlog = count >= KERNEL_READ_BYTES / 4;
        return count;
    }

    @Override
    public boolean write(byte[] bytes) {
        commands.add(new String(bytes, StandardCharsets.ISO_8859_1));
        return link.write(bytes);
    }

    @Override
    public void close() {
        link.close();
    }
}
