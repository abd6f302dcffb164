package vigil.tflite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Loads the runtime's shared library, once. JavaCPP's own loader is switched off: it is slow, and without a writable
 * home it falls back to a folder in {@code /tmp} whose name another user can guess.
 */
public final class NativeLibrary {
    /** Names a folder that already holds the library, as an installed package's does. */
    static final String FOLDER_PROPERTY = "vigil.natives";

    private static final String FILE_NAME = "libjnitensorflowlite.so";
    private static boolean loaded;

    private NativeLibrary() {}

    /** Returns why models cannot run here, or nothing if they can. */
    public static Optional<String> problem() {
        try {
            load();
            return Optional.empty();
        } catch (TfLiteException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        System.setProperty("org.bytedeco.javacpp.loadlibraries", "false");
        // Its limit on physical memory counts the whole process, and would refuse a few bytes under a small heap.
        System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
        System.setProperty("org.bytedeco.javacpp.nopointergc", "true");
        String folder = System.getProperty(FOLDER_PROPERTY, "");
        Path installed = Path.of(folder, FILE_NAME).toAbsolutePath();
        try {
            if (!folder.isEmpty() && Files.isRegularFile(installed)) {
                System.load(installed.toString());
            } else {
                unpackAndLoad(platform);
            }
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new TfLiteException(
                    "TensorFlow Lite could not be loaded (" + e.getMessage() + "). It needs glibc 2.34 and 12 MB in a"
                            + " temporary folder that allows programs; name another with"
                            + " VIGIL_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
        loaded = true;
    }

    static String platform(String system, String processor) {
        String family =
                switch (processor) {
                    case "amd64", "x86_64" -> "x86_64";
                    case "aarch64", "arm64" -> "arm64";
                    default -> "";
                };
        if (!system.equals("Linux") || family.isEmpty()) {
            throw new TfLiteException("TensorFlow Lite is not available on this platform (" + system + " on "
                    + processor + "). Models need 64-bit Linux on x86 or ARM; everything else works without them.");
        }
        return "linux-" + family;
    }

    /** The folder is new and only this user may enter it. The mapping outlives the file, so nothing stays behind. */
    private static void unpackAndLoad(String platform) throws IOException {
        Path folder = Files.createTempDirectory("vigil-tflite");
        Path library = folder.resolve(FILE_NAME).toAbsolutePath();
        String resource = "/org/bytedeco/tensorflowlite/" + platform + "/" + FILE_NAME;
        try (InputStream packed = NativeLibrary.class.getResourceAsStream(resource)) {
            if (packed == null) {
                throw new TfLiteException("This installation lacks TensorFlow Lite for " + platform
                        + ". Install the package that is built for this processor.");
            }
            Files.copy(packed, library);
            System.load(library.toString());
        } finally {
            Files.deleteIfExists(library);
            Files.delete(folder);
        }
    }
}
