package vigil.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.writing.Export;
import vigil.store.StoredRecording;

/**
 * An open recording that a user named.
 *
 * @param name the file's name without its folder, or the whole id
 * @param stored null for a file
 */
public record Source(
        String name, RecordingSource signal, @Nullable StoredRecording stored) implements AutoCloseable {
    /**
     * Whose stored recordings are among these. One patient's result must never be credited to another, so several are
     * refused with the advice given.
     */
    public static Optional<String> onePatient(List<Source> sources, String advice) {
        List<String> patients = sources.stream()
                .map(Source::stored)
                .filter(Objects::nonNull)
                .map(StoredRecording::patient)
                .distinct()
                .toList();
        if (patients.size() > 1) {
            throw new UnusableInputException(
                    "These recordings are of different patients (" + String.join(", ", patients) + "). " + advice);
        }
        return patients.stream().findFirst();
    }

    /** Null for a file. */
    public @Nullable String patient() {
        return stored == null ? null : stored.patient();
    }

    /** What an export notes beside the samples. A null subject or session takes that of a stored recording. */
    public Export.About about(@Nullable String subject, @Nullable String session, String task, boolean cleaned) {
        String ownSession = stored == null ? "" : stored.id();
        return new Export.About(
                subject != null ? subject : patient(), session != null ? session : ownSession, task, cleaned);
    }

    @Override
    public void close() {
        signal.close();
    }
}
