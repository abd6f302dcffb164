package vigil.cohort.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.dsp.UnusableInputException;
import vigil.report.Numbers;

/**
 * The rows that an analysis uses, with the story of how they were chosen.
 *
 * @param steps sentences for the methods paragraph
 */
public record Cohort(CohortTable table, List<String> steps, List<String> warnings) {
    public Cohort {
        steps = List.copyOf(steps);
        warnings = List.copyOf(warnings);
    }

    /** The source completes "The data were 48 recordings of 24 patients from". */
    public static Cohort of(CohortTable table, String source) {
        return new Cohort(table, List.of("The data were " + census(table) + " from " + source + "."), List.of());
    }

    /** Such as "48 recordings of 24 patients", or "24 patients" where a row stands for a patient. */
    public static String census(CohortTable table) {
        boolean byPatient = table.size() == table.patientCount()
                && table.find(CohortTable.RECORDING).isEmpty();
        return (byPatient ? "" : Numbers.count(table.size(), "recording") + " of ")
                + Numbers.count(table.patientCount(), "patient");
    }

    /** The rows that meet every condition. */
    public Cohort where(List<Condition> conditions) {
        if (conditions.isEmpty()) {
            return this;
        }
        String text = conditions.stream().map(Condition::text).collect(Collectors.joining(" and "));
        CohortTable kept = table.filter(
                conditions.stream().map(condition -> condition.on(table)).reduce(row -> true, IntPredicate::and));
        if (kept.size() == 0) {
            throw new UnusableInputException("No row has " + text + ". Loosen --where.");
        }
        return then(kept, "Only rows with " + text + " were used (" + census(kept) + ").");
    }

    /** The rows that have a value in each of the columns, which must vary. */
    public Cohort having(String... names) {
        List<Column> columns = Arrays.stream(names).map(table::column).toList();
        columns.stream().filter(column -> column.levels().isEmpty()).forEach(column -> table.varying(column.name()));
        CohortTable kept = table.filter(row -> columns.stream().allMatch(column -> column.has(row)));
        String lacking = columns.stream().map(Column::name).collect(Collectors.joining(" or "));
        if (kept.size() == 0) {
            throw new UnusableInputException("Every row lacks " + lacking + ". Choose other columns.");
        }
        return kept.size() == table.size()
                ? this
                : then(
                        kept,
                        "Left out for lack of " + lacking + ": "
                                + Numbers.count(table.size() - kept.size(), "recording") + ".");
    }

    /** Other rows, and the sentence that explains them. */
    public Cohort then(CohortTable rows, String step) {
        return new Cohort(rows, Stream.concat(steps.stream(), Stream.of(step)).toList(), warnings);
    }

    public Cohort warn(String warning) {
        return new Cohort(
                table,
                steps,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
