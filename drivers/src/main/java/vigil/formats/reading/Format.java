package vigil.formats.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.text.TextFiles;

/** A format that can be read. Every format is asked before a file or a folder is refused. */
public interface Format extends FileFormat {
    @Override
    default List<String> names() {
        return List.of();
    }

    /** Judges by the file's first bytes; only data files that have no header of their own need the name. */
    boolean recognises(Path file, byte[] head);

    /** Whether this folder is one recording. If so, {@link #open} gets the folder, and no search looks inside. */
    default boolean recognisesFolder(Path folder) {
        return false;
    }

    /**
     * Whether a search of folders takes this file for a recording. One that is taken and then cannot be read is an
     * error. Text is left by default, since notes may quote a format's first line.
     */
    default boolean claimsInSearch(Path file, byte[] head) {
        return !TextFiles.looksLikeText(head) && recognises(file, head);
    }

    /** For a data or marker file that belongs to a header beside it, that header. */
    default Optional<Path> headerOf(Path file) {
        return Optional.empty();
    }

    RecordingSource open(Reading reading) throws IOException;
}
