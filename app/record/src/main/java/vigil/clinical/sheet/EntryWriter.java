package vigil.clinical.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.PatientRecords.Effect;
import vigil.clinical.Spellings;
import vigil.store.Store;

/** Stores a spreadsheet's entries, and counts what that did. */
final class EntryWriter {
    private static final String REASON = "import";

    private final Store store;
    private final Consumer<String> warning;
    private final PatientRecords records;
    private final Spellings spellings;
    private final Set<String> codes = new HashSet<>();
    private final List<String> corrections = new ArrayList<>();
    private int newPatients;
    private int newFields;
    private int newScores;

    EntryWriter(Store store, Consumer<String> warning) {
        this.store = store;
        this.warning = warning;
        records = new PatientRecords(store);
        spellings = new Spellings(records.all());
    }

    void write(Entry entry) {
        if (store.patients().isErased(entry.code())) {
            warning.accept("Row " + entry.row()
                    + " was left out: that patient was erased. Remove it from the spreadsheet too.");
            return;
        }
        newPatients += store.patients().find(entry.code()).isEmpty() ? 1 : 0;
        String code = store.patients().add(entry.code());
        codes.add(code);
        entry.fields().forEach((name, written) -> {
            String value = spellings.of(name, written);
            if (records.isOutdated(code, name, value)) {
                warnOutdated(entry, name + " '" + value + "'", "patient correct");
            } else if (isNew(records.setField(code, name, value, REASON), code + ": " + name)) {
                newFields++;
            }
        });
        Assessment score = entry.assessment();
        if (score != null && records.isOutdated(code, score)) {
            warnOutdated(entry, "the score " + score.score(), "crsr");
        } else if (score != null && isNew(records.putScore(code, score, REASON), code + ": CRS-R " + score.name())) {
            newScores++;
        }
    }

    ClinicalSheet.Summary summary() {
        return new ClinicalSheet.Summary(codes.size(), newPatients, newFields, newScores, List.copyOf(corrections));
    }

    private boolean isNew(Effect effect, String subject) {
        if (effect == Effect.CORRECTED) {
            corrections.add(subject);
        }
        return effect == Effect.ADDED;
    }

    private void warnOutdated(Entry entry, String what, String command) {
        warning.accept("Row " + entry.row() + ": " + what
                + " was corrected or withdrawn after it was first entered, so it is left out."
                + " To bring it back, use 'vigil " + command + "'.");
    }
}
