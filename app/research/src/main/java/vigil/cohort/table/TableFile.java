package vigil.cohort.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.Row;
import vigil.formats.text.Sheet;

/** Reads a cohort table from a CSV file, as a spreadsheet may have saved it. */
public final class TableFile {
    private final Path file;
    private final Sheet sheet;

    private TableFile(Path file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet;
    }

    public static CohortTable read(Path file) throws IOException {
        Sheet sheet = Sheet.read(
                file,
                row -> row.filledCells() > 1 && row.cells().stream().anyMatch(CohortTable.PATIENT::equalsIgnoreCase));
        return new TableFile(file, sheet).table();
    }

    private CohortTable table() {
        requirePatients();
        Set<String> seen = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < sheet.header().size(); index++) {
            String name = sheet.header().get(index);
            if (name.isEmpty()) {
                continue; // R and pandas write their row numbers under no heading
            } else if (!seen.add(Levels.folded(name))) {
                throw refusal("has two columns named '" + name + "'. Rename or remove one.");
            }
            columns.add(column(Markers.spelling(name), index));
        }
        return new CohortTable(columns);
    }

    private void requirePatients() {
        int patient = sheet.column(CohortTable.PATIENT);
        if (patient < 0) {
            throw refusal("has no 'patient' column, only " + Names.some(sheet.header())
                    + ". Add one, so that nobody is counted twice.");
        } else if (sheet.rows().isEmpty()) {
            throw refusal("has no rows under its header.");
        }
        for (Row row : sheet.rows()) {
            if (Row.isMissing(row.cell(patient))) {
                throw refusal("names no patient in row " + row.line() + ". Fill it in, or remove the row.");
            }
        }
    }

    private Column column(String name, int index) {
        List<String> cells = sheet.rows().stream()
                .map(row -> Row.isMissing(row.cell(index)) ? "" : row.cell(index))
                .toList();
        if (name.equalsIgnoreCase(CohortTable.PATIENT) || name.equalsIgnoreCase(CohortTable.RECORDING)) {
            return Column.ofWords(name.toLowerCase(Locale.ROOT), cells);
        }
        return Column.parse(
                name,
                cells,
                sheet.decimals()::parse,
                row -> file + ", row " + sheet.rows().get(row).line() + ", column '" + name + "': "
                        + sheet.decimals().whyNot(cells.get(row)) + ". Correct the cell, or leave it blank.");
    }

    private UnusableInputException refusal(String cause) {
        return new UnusableInputException(file + " " + cause);
    }
}
