package vigil.api;

import java.time.LocalDateTime;
import java.util.Optional;
import vigil.json.Json;
import vigil.store.StoredRecording;

/** One line of the list of stored recordings. */
public final class RecordingEntry {
    private final StoredRecording stored;

    RecordingEntry(StoredRecording stored) {
        this.stored = stored;
    }

    /** For {@link Vigil#openRecording}. It is the same on the unit and the hub. */
    public String id() {
        return stored.id();
    }

    /** The study code. */
    public String patient() {
        return stored.patient();
    }

    /** Empty for none. */
    public String label() {
        return stored.label();
    }

    /** Its length so far, gaps included. */
    public double seconds() {
        return stored.seconds();
    }

    /** By the recording machine's clock, which may have been wrong. */
    public Optional<LocalDateTime> start() {
        return Optional.ofNullable(stored.origin().start());
    }

    /** How far it got. */
    public RecordingState state() {
        return switch (stored.state()) {
            case RECORDING -> RecordingState.RECORDING;
            case COMPLETE -> RecordingState.COMPLETE;
            case INTERRUPTED -> RecordingState.INTERRUPTED;
        };
    }

    /** Whether the hub is known to hold it. */
    public boolean isSynced() {
        return stored.synced();
    }

    /** True for signal that no person produced. */
    public boolean isSimulated() {
        return stored.origin().simulated();
    }

    /** The keys of {@code vigil recordings --json}. */
    @Override
    public String toString() {
        return Json.write(stored.toJson());
    }
}
