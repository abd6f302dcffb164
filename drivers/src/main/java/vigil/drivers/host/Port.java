package vigil.drivers.host;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import vigil.drivers.link.LinkException;

/**
 * A serial port of this computer.
 *
 * @param dongle whether it has the USB id of a Cyton's dongle, which other FTDI adapters share
 */
public record Port(String path, String description, boolean dongle) {
    private static final int FTDI = 0x0403;
    private static final int FT231X = 0x6015;

    /** No port is probed by writing to it. */
    public static List<Port> list() {
        NativeLibraries.loadSerial();
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> new Port(
                        port.getSystemPortPath(),
                        port.getPortDescription(),
                        port.getVendorID() == FTDI && port.getProductID() == FT231X))
                .sorted(Comparator.comparing(Port::path))
                .toList();
    }

    static String onlyDongle(List<Port> ports) {
        List<String> dongles =
                ports.stream().filter(Port::dongle).map(Port::path).toList();
        if (dongles.isEmpty()) {
            throw new LinkException(
                    "no Cyton dongle is plugged in",
                    "Plug it in, or name its port with --port; 'vigil devices' lists the ports.");
        } else if (dongles.size() > 1) {
            throw new LinkException(
                    "several ports could be the dongle (" + String.join(", ", dongles) + ")",
                    "Choose one with --port.");
        }
        return dongles.get(0);
    }
}
