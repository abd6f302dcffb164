package vigil.api;

import java.util.List;
import vigil.store.Imported;

/** What an import did. */
public final class ImportResult {
    private final Imported imported;
    private final List<String> warnings;

    ImportResult(Imported imported, List<String> warnings) {
        this.imported = imported;
        this.warnings = List.copyOf(warnings);
    }

    /** The new recording, or the earlier one with the same signal. */
    public RecordingEntry recording() {
        return new RecordingEntry(imported.recording());
    }

    /** False when the patient had this signal already, so that nothing was stored. */
    public boolean isNew() {
        return imported.added();
    }

    /** What the reader repaired or doubts, and whether another patient has the very same signal. */
    public List<String> warnings() {
        return warnings;
    }
}
