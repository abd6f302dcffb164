package vigil.clinical.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.PatientRecords.Effect;
import vigil.clinical.Spellings;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.Sheet;
import vigil.store.Store;

/** A spreadsheet of patients, of CRS-R scores, or of both, that has been read and found sound. */
public final class ClinicalSheet {
    private final Path file;
    private final List<Entry> entries;
    private final List<String> warnings;

    /**
     * What an import did.
     *
     * @param corrections the values that replaced others, such as {@code P01: age}
     */
    public record Summary(int patients, int newPatients, int newFields, int newScores, List<String> corrections) {}

    private ClinicalSheet(Path file, List<Entry> entries, List<String> warnings) {
        this.file = file;
        this.entries = entries;
        this.warnings = warnings;
    }

    /** Refuses, naming the rows and causes, a file in which anything is wrong or ambiguous. */
    public static ClinicalSheet read(Path file, SheetOptions options) throws IOException {
        Remarks remarks = new Remarks(file);
        List<Entry> entries = new EntryReader(Sheet.read(file, Layout::isHeader), options, remarks).read();
        checkRowsAgree(entries, remarks);
        remarks.refuseIfProblems();
        if (entries.isEmpty()) {
            throw remarks.refusal("it has headings, but no rows.");
        }
        return new ClinicalSheet(file, entries, remarks.warnings());
    }

    public List<String> warnings() {
        return warnings;
    }

    /** All or nothing. A blank cell leaves what is stored alone, and so do rows of erased patients, with a warning. */
    public Summary storeIn(Store store, Consumer<String> warning) {
        PatientRecords records = new PatientRecords(store);
        Set<String> known = Set.copyOf(store.patients().codes());
        Set<String> codes = new HashSet<>();
        List<Effect> fields = new ArrayList<>();
        List<Effect> scores = new ArrayList<>();
        List<String> corrections = new ArrayList<>();
        Remarks remarks = new Remarks(file);
        store.atomically(() -> {
            Spellings spellings = new Spellings(records.all());
            for (Entry entry : entries) {
                if (store.patients().isErased(entry.code())) {
                    warning.accept("Row " + entry.row()
                            + " was left out: that patient was erased. Remove it from the spreadsheet too.");
                    continue;
                }
                remarks.check(entry.row(), () -> {
                    String code = store.patients().add(entry.code());
                    codes.add(code);
                    entry.fields()
                            .forEach((name, value) -> fields.add(noted(
                                    records.setField(code, name, spellings.of(name, value), "import"),
                                    code + ": " + name,
                                    corrections)));
                    Assessment score = entry.assessment();
                    if (score != null) {
                        scores.add(noted(
                                records.putScore(code, score, "import"),
                                code + ": CRS-R " + score.name(),
                                corrections));
                    }
                });
            }
            remarks.refuseIfProblems();
        });
        int added = (int) codes.stream().filter(code -> !known.contains(code)).count();
        return new Summary(
                codes.size(),
                added,
                Collections.frequency(fields, Effect.ADDED),
                Collections.frequency(scores, Effect.ADDED),
                corrections);
    }

    private static Effect noted(Effect effect, String subject, List<String> corrections) {
        if (effect == Effect.CORRECTED) {
            corrections.add(subject);
        }
        return effect;
    }

    private static void checkRowsAgree(List<Entry> entries, Remarks remarks) {
        Map<String, Map.Entry<Long, String>> first = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Entry entry : entries) {
            Map<String, String> values = new LinkedHashMap<>(entry.fields());
            if (entry.assessment() != null) {
                values.put(
                        "CRS-R " + entry.assessment().name(), entry.assessment().summary());
            }
            values.forEach((subject, value) -> remarks.check(entry.row(), () -> {
                Map.Entry<Long, String> earlier =
                        first.putIfAbsent(entry.code() + "\n" + subject, Map.entry(entry.row(), value));
                if (earlier != null && !earlier.getValue().equalsIgnoreCase(value)) {
                    throw new UnusableInputException(
                            entry.code() + " has " + subject + " '" + value + "' here and '" + earlier.getValue()
                                    + "' in row " + earlier.getKey() + ". "
                                    + (entry.fields().containsKey(subject)
                                            ? "A patient has one value for it."
                                            : "Tell two examinations of a day apart by a column 'time' or 'label'."));
                }
            }));
        }
    }
}
