package vigil.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import vigil.dsp.UnusableInputException;
import vigil.io.WholeFile;

/** A {@link WholeFile} at a path that a user may have named: it follows links, and explains a path that will not do. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces a file's bytes. It need not flush or close the stream. */
    @FunctionalInterface
    public interface Content extends WholeFile.Content {
        @Override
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
        makeFolders(Objects.requireNonNull(target.getParent()));
        WholeFile.write(target, content);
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
}
