package vigil.store.db;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;

/** Folders and files that only their owner may open. */
public final class PrivateFiles {
    private static final int STICKY = 0x200;

    private PrivateFiles() {}

    /** Makes it if it is missing. */
    public static Path folder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                restrict(folder, "rwx------");
            }
            return folder;
        } catch (FileAlreadyExistsException e) {
            throw new UnusableInputException(e.getFile() + " is a file. Name a folder for the data.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns false where that cannot be done: on FAT, or in another user's folder. */
    public static boolean restrict(Path path, String permissions) {
        try {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** Follows no link. */
    public static void deleteTree(Path root) {
        if (!Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Synchronised because closing the new file would drop the locks that another thread's SQLite holds on it. */
    static synchronized void prepareDataFolder(Path folder, String databaseName) {
        Path database = folder(folder).resolve(databaseName);
        if (Files.exists(database)) {
            return;
        }
        try {
            // A sticky folder, such as /tmp, is everyone's by design.
            if (((int) Files.getAttribute(folder, "unix:mode") & STICKY) == 0) {
                restrict(folder, "rwx------");
            }
            Files.createFile(database);
            restrict(database, "rw-------"); // SQLite gives its log the same permissions
        } catch (FileAlreadyExistsException e) {
            // Another process was first.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
