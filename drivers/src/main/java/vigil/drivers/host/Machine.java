package vigil.drivers.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import vigil.drivers.link.LinkException;
import vigil.drivers.settings.Wiring;

/** Looks at the device files below a root, to say what stands between this computer and a board. */
record Machine(Path root) {
    private static final String TRY_EMULATOR = " To try Vigil without a board, use --device emulator.";

    void requireSpi(Wiring.Spi wiring) {
        for (Wiring.Chip chip : wiring.chips()) {
            String name = "dev/spidev" + wiring.bus() + "." + chip.device();
            if (!Files.exists(root.resolve(name))) {
                throw new LinkException(
                        "SPI is off or absent: there is no /" + name,
                        isRaspberryPi()
                                ? "Add dtparam=spi=on to /boot/firmware/config.txt and restart, or correct the profile's bus and device."
                                : "This board needs a Raspberry Pi with SPI switched on (dtparam=spi=on)."
                                        + TRY_EMULATOR);
            }
            requireAccess(root.resolve(name), "spi");
        }
        if (!isRaspberryPi()) {
            throw new LinkException(
                    "this computer is not a Raspberry Pi", "SPI boards need a Pi's header pins." + TRY_EMULATOR);
        }
        List<Path> gpioChips = devices("gpiochip");
        if (gpioChips.isEmpty()) {
            throw new LinkException("there is no /dev/gpiochip device", "Use a Raspberry Pi OS kernel.");
        } else if (gpioChips.stream().noneMatch(Files::isWritable)) {
            requireAccess(gpioChips.get(0), "gpio");
        }
    }

    static LinkException noPort(String path) {
        return new LinkException(
                "there is no serial port " + path,
                "Plug the dongle in, or choose another --port; 'vigil devices' lists them.");
    }

    /** Returns the device that the path leads to. A plain file is refused, so that a slip cannot write into it. */
    Path requirePort(Path path) {
        try {
            Path device = path.toRealPath();
            if (Files.isRegularFile(device) || Files.isDirectory(device)) {
                throw noPort(path.toString());
            }
            requireAccess(device, "dialout");
            return device;
        } catch (IOException absent) {
            throw noPort(path.toString());
        }
    }

    private static void requireAccess(Path device, String group) {
        if (!Files.isReadable(device) || !Files.isWritable(device)) {
            String user = System.getProperty("user.name");
            throw new LinkException(
                    "user " + user + " may not use " + device,
                    "Run 'sudo adduser " + user + " " + group + "', then log in again.");
        }
    }

    /** An FTDI port holds bytes back for 16 ms unless told otherwise. Other ports have no such timer. */
    List<String> latencyWarnings(String portName) {
        String file = "sys/bus/usb-serial/devices/" + portName + "/latency_timer";
        String millis = text(file).strip();
        return millis.isEmpty() || millis.equals("1")
                ? List.of()
                : List.of("The dongle's latency timer is " + millis
                        + " ms, which blurs the times of events. Run: echo 1 | sudo tee /" + file);
    }

    private boolean isRaspberryPi() {
        return text("proc/device-tree/model").contains("Raspberry Pi");
    }

    private List<Path> devices(String prefix) {
        try (Stream<Path> files = Files.list(root.resolve("dev"))) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith(prefix))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String text(String file) {
        try {
            return Files.readString(root.resolve(file), StandardCharsets.ISO_8859_1);
        } catch (IOException absent) {
            return "";
        }
    }
}
