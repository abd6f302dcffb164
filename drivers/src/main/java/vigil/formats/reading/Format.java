package vigil.formats.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import vigil.dsp.signal.RecordingSource;

/** A file format that can be read. A new one is an implementation and a line in {@code RecordingFiles}. */
public interface Format {
    /** Judges by the file's first bytes; only data files that have no header of their own need the name. */
    boolean recognises(Path file, byte[] head);

    /** For a data or marker file that belongs to a header beside it, that header. */
    default Optional<Path> headerOf(Path file) {
        return Optional.empty();
    }

    RecordingSource open(Reading reading) throws IOException;
}
