package vigil.analysis;

import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.RecordingSource;
import vigil.store.StoredRecording;

/**
 * An open recording that a user named.
 *
 * @param name the file's name without its folder, or the whole id
 * @param stored null for a file
 */
public record Source(
        String name, RecordingSource signal, @Nullable StoredRecording stored) implements AutoCloseable {
    @Override
    public void close() {
        signal.close();
    }
}
