package vigil.cohort.prognosis;

import java.nio.file.Path;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.cohort.rows.Cohort;
import vigil.cohort.table.CohortTable;
import vigil.dsp.UnusableInputException;

/**
 * The recordings that a cohort's rows stand for: stored ones by {@code recording}, or files by {@code file}.
 *
 * @param folder where the table lies, from which its files are named
 */
public record Roster(Cohort cohort, Sources sources, Path folder) {
    private static final String FILE = "file";

    public Roster {
        if (cohort.table().find(FILE).isEmpty()
                && cohort.table().find(CohortTable.RECORDING).isEmpty()) {
            throw new UnusableInputException("A prognosis is made from signals, not from markers. Give the table a"
                    + " column 'file' with each recording's path, or 'recording' with its id in the store.");
        }
    }

    String patient(int row) {
        return text(CohortTable.PATIENT, row);
    }

    Listed recording(int row) {
        String file = text(FILE, row);
        String id = text(CohortTable.RECORDING, row);
        String label = text("label", row);
        if (!file.isEmpty()) {
            String path = folder.resolve(file).toAbsolutePath().toString();
            try (Source source = sources.open(path)) {
                return new Listed(
                        path,
                        label.isEmpty() ? source.name() : label,
                        source.signal().info());
            }
        } else if (id.isEmpty()) {
            throw new UnusableInputException("A row of " + patient(row) + " names no recording. Fill it in.");
        }
        Listed stored =
                Listed.stored(sources.store(), sources.store().recordings().get(id));
        return label.isEmpty() ? stored : new Listed(stored.source(), label, stored.info());
    }

    private String text(String column, int row) {
        return cohort.table().find(column).map(found -> found.text(row)).orElse("");
    }
}
