package vigil.store;

import java.util.Locale;

/** How far a recording got. */
public enum RecordingState {
    RECORDING,
    COMPLETE,
    /** Its process ended without finishing it. It is used like any other. */
    INTERRUPTED;

    /** As the database and the JSON spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
