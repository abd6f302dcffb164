package vigil.drivers.host;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.dsp.FailureException;

/**
 * Makes the libraries load their native code from the package's own folder, or else from a new one that only this user
 * may enter. Left alone they unpack into the shared temporary folder, where another user could replace the code.
 */
final class NativeLibraries {
    private static final String FOLDER_PROPERTY = "vigil.natives";
    private static final List<String> GPIO_FILES = List.of("libgpiod.so", "libpi4j-gpiod.so");

    /** jSerialComm unpacks below these two folders, and deletes what else it finds there. */
    private static final List<String> SERIAL_HOMES = List.of("java.io.tmpdir", "user.home");

    private static boolean serialLoaded;
    private static boolean pi4jPrepared;

    private NativeLibraries() {}

    static synchronized void loadSerial() {
        if (serialLoaded) {
            return;
        }
        installed("libjSerialComm.so")
                .ifPresent(folder -> System.setProperty("jSerialComm.library.path", folder.toString()));
        Path scratch = privateFolder();
        Map<String, String> homes = new HashMap<>();
        SERIAL_HOMES.forEach(key -> homes.put(key, System.setProperty(key, scratch.toString())));
        try {
            Class.forName(SerialPort.class.getName());
            serialLoaded = true;
        } catch (ClassNotFoundException | LinkageError e) {
            throw new FailureException(
                    "Serial ports cannot be used, because jSerialComm did not load. It needs a temporary folder that allows"
                            + " programs; name another with VIGIL_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        } finally {
            homes.forEach(System::setProperty);
            deleteAtExit(scratch);
        }
    }

    /** Pi4J drives the pins with its own code, and SPI through JNA. */
    static synchronized void preparePi4j() {
        if (pi4jPrepared) {
            return;
        }
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
        Path scratch = privateFolder();
        System.setProperty("jna.tmpdir", scratch.toString());
        installed("libjnidispatch.so")
                .ifPresent(folder -> System.setProperty("jna.boot.library.path", folder.toString()));
        System.setProperty(
                "pi4j.library.path",
                installed(GPIO_FILES.get(1))
                        .orElseGet(() -> unpackGpio(scratch))
                        .toString());
        deleteAtExit(scratch);
        pi4jPrepared = true;
    }

    private static Optional<Path> installed(String file) {
        return Optional.ofNullable(System.getProperty(FOLDER_PROPERTY))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder).toAbsolutePath())
                .filter(folder -> Files.isRegularFile(folder.resolve(file)));
    }

    private static Path unpackGpio(Path folder) {
        String processor = System.getProperty("os.arch").equals("arm") ? "armhf" : "aarch64";
        for (String file : GPIO_FILES) {
            try (InputStream packed =
                    NativeLibraries.class.getResourceAsStream("/lib/" + processor + "/pi4j-gpiod/" + file)) {
                Files.copy(Objects.requireNonNull(packed, file + " is missing"), folder.resolve(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    private static Path privateFolder() {
        try {
            return Files.createTempDirectory("vigil-natives").toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void deleteAtExit(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(file -> file.toFile().deleteOnExit());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
