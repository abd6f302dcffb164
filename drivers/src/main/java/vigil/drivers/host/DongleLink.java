package vigil.drivers.host;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.SerialLink;
import vigil.drivers.settings.Wiring;

/** A Cyton dongle's port, through jSerialComm. The port still counts as open after a hang-up, so only reads tell. */
public final class DongleLink implements SerialLink {
    private static final int BAUD = 115_200;

    private final String name;
    private final Machine machine = new Machine(Path.of("/"));
    private @Nullable SerialPort port;

    /** A path, or {@link Wiring.Serial#AUTO}. */
    public DongleLink(String name) {
        this.name = name;
    }

    @Override
    public List<String> open() {
        close();
        String path = name.equals(Wiring.Serial.AUTO) ? Port.onlyDongle(Port.list()) : name;
        // Windows ports, such as COM3, are not files.
        if (path.contains("/") || Files.exists(Path.of(path))) {
            path = machine.requirePort(Path.of(path)).toString();
        }
        NativeLibraries.loadSerial();
        SerialPort found;
        try {
            found = SerialPort.getCommPort(path);
        } catch (SerialPortInvalidPortException e) {
            throw Machine.noPort(path);
        }
        found.setComPortParameters(BAUD, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        found.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        found.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
                (int) (READ_TIMEOUT_NANOS / HostClock.MILLISECOND),
                0);
        if (!found.openPort()) {
            throw new LinkException(
                    "the port " + path + " cannot be opened (error " + found.getLastErrorCode() + ")",
                    "Check that it is the dongle, and stop any other program that uses it, such as the vigil service.");
        }
        port = found;
        return machine.latencyWarnings(found.getSystemPortName());
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        return port == null ? -1 : port.readBytes(into, length, offset);
    }

    @Override
    public boolean write(byte[] bytes) {
        return port != null && port.writeBytes(bytes, bytes.length) == bytes.length;
    }

    @Override
    public void close() {
        if (port != null) {
            port.closePort();
            port = null;
        }
    }
}
