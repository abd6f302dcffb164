package vigil.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import vigil.dsp.UnusableInputException;

/** Writes a file completely or not at all: beside its place first, then forced to disk and renamed. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces a file's bytes. It need not flush or close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Replaces what is there, and makes missing folders. */
    public static void writeText(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Replaces what is there, and makes missing folders. */
    public static void write(Path file, Content content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new UnusableInputException(file + " is a folder or a device. Name a file to write.");
        }
        Path folder = Objects.requireNonNull(target.getParent());
        makeFolders(folder);
        Path partial = folder.resolve(".vigil-" + UUID.randomUUID() + ".partial");
        Thread cleanUp = new Thread(() -> partial.toFile().delete());
        boolean hooked = onExit(cleanUp);
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            } catch (AccessDeniedException e) {
                throw new AccessDeniedException(folder.toString());
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            forceFolder(folder);
        } finally {
            Files.deleteIfExists(partial);
            if (hooked) {
                cancel(cleanUp);
            }
        }
    }

    private static void makeFolders(Path folder) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new UnusableInputException(e.getFile() + " is a file, so nothing can be written inside it.", e);
        }
    }

    /** Makes the new name survive a power cut. Returns false on file systems that cannot force a folder. */
    private static boolean forceFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static boolean onExit(Thread hook) {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            return true;
        } catch (IllegalStateException alreadyExiting) {
            return false;
        }
    }

    private static boolean cancel(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            return false;
        }
    }
}
