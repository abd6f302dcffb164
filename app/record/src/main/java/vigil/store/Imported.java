package vigil.store;

import java.util.List;

/**
 * What an import did.
 *
 * @param added false when the patient had this signal already; {@code recording} is then the earlier one
 * @param alsoUnder other patients who have the very same signal, which is most likely a mistake
 */
public record Imported(StoredRecording recording, boolean added, List<String> alsoUnder) {
    public Imported {
        alsoUnder = List.copyOf(alsoUnder);
    }
}
