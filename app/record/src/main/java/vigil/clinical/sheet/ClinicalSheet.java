package vigil.clinical.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.Sheet;
import vigil.formats.text.TextFiles;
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
        Sheet sheet = Sheet.read(file, Layout::isHeader, options.charset());
        if (options.charset() == null && TextFiles.charset(file).equals(TextFiles.WESTERN)) {
            remarks.warn("The file is not Unicode and was read as Windows-1252. If accents look wrong, import it again"
                    + " with --encoding.");
        }
        List<Entry> entries = new EntryReader(sheet, options, remarks).read();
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

    /** All or nothing. A blank cell erases nothing; what was erased or corrected since is left out, with a warning. */
    public Summary storeIn(Store store, Consumer<String> warning) {
        EntryWriter writer = new EntryWriter(store, warning);
        Remarks remarks = new Remarks(file);
        store.atomically(() -> {
            entries.forEach(entry -> remarks.check(entry.row(), () -> writer.write(entry)));
            remarks.refuseIfProblems();
        });
        return writer.summary();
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
