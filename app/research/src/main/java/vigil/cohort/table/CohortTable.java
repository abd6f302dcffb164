package vigil.cohort.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.CsvOutput;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.stats.Folds;

/** Columns of equal length, one of which names each row's patient. */
public record CohortTable(List<Column> columns) {
    public static final String PATIENT = "patient";
    public static final String RECORDING = "recording";
    public static final String SETTINGS = "settings";
    public static final String REFERENCE = "reference";
    public static final String SIMULATED = "simulated";
    public static final String METHOD = "analysis_method";
    public static final String REVIEW_FLAG = "review_flag";
    public static final String REVIEW_SHARE = "review_share";

    public CohortTable {
        columns = List.copyOf(columns);
    }

    public int size() {
        return columns.get(0).size();
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** In any letter case. */
    public Optional<Column> find(String name) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Refuses a name that the table lacks. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() ->
                        new UnusableInputException("There is no column '" + name + "'. " + Names.hint(name, names())));
    }

    /** Refuses a column that is empty or constant, too. */
    public Column varying(String name) {
        Column column = column(name);
        Optional<String> why = column.whyUseless();
        if (why.isPresent()) {
            throw new UnusableInputException("Column '" + column.name() + "' cannot be used: " + why.get()
                    + " in these rows. Choose another column, or other rows.");
        }
        return column;
    }

    /** None if there is no such column. */
    public List<String> levels(String name) {
        return find(name).map(Column::levels).orElse(List.of());
    }

    /** Each row's patient, numbered from 0 in order of appearance. */
    public int[] patients() {
        Column patient = column(PATIENT);
        return Folds.number(IntStream.range(0, size()).mapToObj(patient::text).toList());
    }

    public int patientCount() {
        return Folds.rowsOfEach(patients()).length;
    }

    public boolean isSimulated() {
        return levels(SIMULATED).stream().map(Levels::folded).anyMatch(Set.of("yes", "true", "1")::contains);
    }

    public CohortTable filter(IntPredicate kept) {
        return merged(IntStream.range(0, size())
                .filter(kept)
                .mapToObj(row -> new int[] {row})
                .toArray(int[][]::new));
    }

    /** One row for each set of rows, with the mean of their numbers and the first of their words. */
    public CohortTable merged(int[][] sets) {
        return new CohortTable(
                columns.stream().map(column -> column.merged(sets)).toList());
    }

    /** In place of any column of that name. */
    public CohortTable with(Column added) {
        return new CohortTable(Stream.concat(
                        columns.stream().filter(column -> !column.name().equalsIgnoreCase(added.name())),
                        Stream.of(added))
                .toList());
    }

    /** The same, but where a reader of a wide table will see it. */
    public CohortTable withBeforeMarkers(Column added) {
        List<Column> all = new ArrayList<>(columns);
        all.removeIf(column -> column.name().equalsIgnoreCase(added.name()));
        all.add(
                (int) all.stream()
                        .takeWhile(column -> !Markers.isDotted(column))
                        .count(),
                added);
        return new CohortTable(all);
    }

    /** The patient, the recording if it is known, and these columns. */
    public CohortTable only(List<String> names) {
        return new CohortTable(Stream.concat(Stream.of(PATIENT, RECORDING), names.stream())
                .flatMap(name -> find(name).stream())
                .distinct()
                .toList());
    }

    /** Column name to number, word or null. */
    public Map<String, @Nullable Object> row(int row) {
        JsonObject values = Json.object();
        columns.forEach(column -> values.put(column.name(), column.value(row)));
        return values;
    }

    public void writeCsv(Appendable out) throws IOException {
        out.append(CsvOutput.line(names()));
        for (int row = 0; row < size(); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (Column column : columns) {
                line.add(column.isNumeric() ? column.text(row) : CsvOutput.cell(column.text(row)));
            }
            out.append(line.toString());
        }
    }
}
