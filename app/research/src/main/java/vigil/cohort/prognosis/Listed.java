package vigil.cohort.prognosis;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import vigil.clinical.Patient;
import vigil.dsp.signal.RecordingInfo;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * A recording whose signal has not been read yet.
 *
 * @param source its file or its id
 */
record Listed(String source, String label, RecordingInfo info) {
    static Listed stored(Store store, StoredRecording recording) {
        return new Listed(recording.id(), recording.label(), store.recordings().describe(recording.id()));
    }

    @Nullable
    LocalDateTime start() {
        return info.origin().start();
    }

    /** A recording without a date may belong to any visit. */
    boolean isNear(Listed other) {
        LocalDateTime own = start();
        LocalDateTime others = other.start();
        return own == null
                || others == null
                || Math.abs(ChronoUnit.DAYS.between(own.toLocalDate(), others.toLocalDate())) <= Patient.NEAR_DAYS;
    }
}
