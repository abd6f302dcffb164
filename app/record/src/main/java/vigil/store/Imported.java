package vigil.store;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.RecordingInfo;
import vigil.formats.reading.Reading;

/**
 * What an import did.
 *
 * @param added false when the patient had this signal already; {@code recording} is then the earlier one
 * @param alsoUnder other patients who have the very same signal, which is most likely a mistake
 */
public record Imported(StoredRecording recording, boolean added, List<String> alsoUnder) {
    /** Stands in place of a device's name. */
    public static final String FROM_FILE = "imported file";

    public Imported {
        alsoUnder = List.copyOf(alsoUnder);
    }

    /** The reader's warnings, and then the import's own. */
    public List<String> warnings(RecordingInfo read) {
        List<String> warnings = new ArrayList<>(read.warnings());
        if (!alsoUnder.isEmpty()) {
            warnings.add("The same signal is stored under " + Reading.some(alsoUnder) + ". Check whose it is.");
        }
        return warnings;
    }
}
