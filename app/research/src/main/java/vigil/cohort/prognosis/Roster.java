package vigil.cohort.prognosis;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.cohort.rows.Cohort;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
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
        cohort.table().find(FILE).ifPresent(Roster::requireDistinct);
        cohort.table().find(CohortTable.RECORDING).ifPresent(Roster::requireDistinct);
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

    /** Under two patients, one recording would be both trained and tested on. */
    private static void requireDistinct(Column names) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < names.size(); row++) {
            if (names.has(row) && !seen.add(names.text(row))) {
                throw new UnusableInputException(names.text(row) + " stands in two rows of the table. Remove one.");
            }
        }
    }

    private String text(String column, int row) {
        return cohort.table().find(column).map(found -> found.text(row)).orElse("");
    }
}
