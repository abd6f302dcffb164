package vigil.sync.stick;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;

/** A mounted stick. Vigil keeps to one folder on it, with short lower-case names that FAT32 accepts. */
public final class Stick {
    private static final String ROOT = "vigil";

    private final Path mount;
    private final Object device;
    private boolean rootSeen;

    public Stick(Path mount) throws IOException {
        if (!Files.isDirectory(mount)) {
            throw new UnusableInputException("There is no folder " + mount + ". Plug in the stick, and name the folder"
                    + " where it is mounted.");
        }
        this.mount = mount;
        device = device();
        rootSeen = Files.isDirectory(root());
    }

    /** The hub's public keys. */
    public Path hubCard() {
        return root().resolve("hub.json");
    }

    public Path pairings() {
        return folder("pairing");
    }

    public Path bundles() {
        return folder("to-hub");
    }

    public Path receipts() {
        return folder("to-units");
    }

    /** Plain files only: a link or a pipe could lead off the stick or block for ever. Hidden files are other systems'. */
    public static List<Path> files(Path folder, String prefix, String suffix) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> {
                        String name = name(file);
                        return name.startsWith(prefix) && name.endsWith(suffix) && !name.startsWith(".");
                    })
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        }
    }

    /** In lower case, since some systems change the case of names on FAT. */
    public static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Why a write failed, as the end of a sentence. */
    public static String explain(IOException error) {
        String message = String.valueOf(error.getMessage());
        if (message.contains("No space left")) {
            return "the stick is full";
        } else if (error instanceof AccessDeniedException || message.contains("Read-only")) {
            return "the stick is read-only for this user";
        } else if (error instanceof NoSuchFileException) {
            return "the stick was pulled out";
        }
        return "the stick failed (" + message + ")";
    }

    /** A stick that is pulled leaves its mount point behind, and what is written there lands on the machine's own disk. */
    void requirePresent() throws IOException {
        boolean rootThere = Files.isDirectory(root());
        if (!device().equals(device) || (rootSeen && !rootThere)) {
            throw new NoSuchFileException(mount.toString());
        }
        rootSeen = rootThere;
    }

    public long freeBytes() {
        return mount.toFile().getUsableSpace();
    }

    private Object device() throws IOException {
        return Files.getAttribute(mount, "unix:dev");
    }

    private Path root() {
        return notALink(mount.resolve(ROOT));
    }

    private Path folder(String name) {
        return notALink(root().resolve(name));
    }

    private static Path notALink(Path path) {
        if (Files.isSymbolicLink(path)) {
            throw new UnusableInputException(path + " is a link, which Vigil does not follow on a stick. Remove it.");
        }
        return path;
    }
}
