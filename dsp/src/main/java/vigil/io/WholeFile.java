package vigil.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** Writes a file completely or not at all: as a draft beside its place, which is forced to disk and then renamed. */
public final class WholeFile {
    private WholeFile() {}

    /** Produces a file's bytes. It need not flush or close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Says where a draft goes once it is on the disk. It may read the draft, and refuse it by throwing. */
    @FunctionalInterface
    public interface Place {
        Path choose() throws IOException;
    }

    /** Replaces what is there, a link too. The folder has to exist. */
    public static void write(Path file, Content content, FileAttribute<?>... attributes) throws IOException {
        write(file.resolveSibling(".vigil-" + UUID.randomUUID() + ".partial"), content, () -> file, attributes);
    }

    /** Nobody but the owner can read it, not even as a draft. */
    public static void writeSecret(Path file, String text) throws IOException {
        write(
                file,
                out -> out.write(text.getBytes(UTF_8)),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }

    /** Returns the file. The draft's name has to be free; only a kill or a power cut leaves the draft behind. */
    public static Path write(Path draft, Content content, Place place, FileAttribute<?>... attributes)
            throws IOException {
        Path folder = Objects.requireNonNull(draft.toAbsolutePath().getParent());
        Thread cleanUp = new Thread(() -> draft.toFile().delete());
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(cleanUp));
        try {
            try (FileChannel channel = FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), attributes)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() {} // a closed channel could not be forced
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            } catch (AccessDeniedException e) {
                throw new AccessDeniedException(folder.toString());
            }
            Path file = Files.move(draft, place.choose(), StandardCopyOption.ATOMIC_MOVE);
            tryToForce(folder);
            return file;
        } finally {
            draft.toFile().delete();
            unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(cleanUp));
        }
    }

    /** Makes the names in a folder survive a power cut. Some file systems cannot, and throw. */
    public static void force(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        }
    }

    private static boolean tryToForce(Path folder) {
        try {
            force(folder);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static boolean unlessExiting(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
            return true;
        } catch (IllegalStateException alreadyExiting) {
            return false;
        }
    }
}
