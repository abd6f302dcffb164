package vigil.cohort.rows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.dsp.UnusableInputException;
import vigil.report.Numbers;
import vigil.stats.Folds;

/**
 * A cohort divided by a column, with at most one row for each patient in each group.
 *
 * @param members the rows of each group
 * @param paired whether every patient is in every group; the members are then in the same order of patients
 */
public record Groups(Cohort cohort, String column, List<String> levels, int[][] members, boolean paired) {
    private static final int MOST = 12;

    /**
     * What to divide by.
     *
     * @param levels the groups to use, in order; empty for all
     */
    public record Request(String column, List<String> levels, Repeats repeats) {}

    /**
     * For a test. Left to itself it pairs when at least half of the patients are in every group, or when nothing else
     * would fill the groups, and otherwise takes one row a patient.
     */
    public static Groups forTest(Cohort all, Request request, @Nullable Boolean pair) {
        Groups crossed = crossed(all, request);
        int[][] rowsOf = Folds.rowsOfEach(crossed.cohort.table().patients());
        long complete = Arrays.stream(rowsOf)
                .filter(rows -> rows.length == crossed.levels.size())
                .count();
        Cohort chosen = chosen(all, request);
        Groups apart = crossed.on(
                request.repeats().onePerPatient(chosen, chosen.table().column(crossed.column)), false);
        boolean paired = pair != null ? pair : 2 * complete >= rowsOf.length || (complete > 1 && apart.smallest() < 2);
        return paired ? crossed.pairs(rowsOf) : apart;
    }

    /** For a classifier, whose folds keep a patient's rows together. */
    public static Groups crossed(Cohort all, Request request) {
        Cohort chosen = chosen(all, request);
        Column column = chosen.table().column(request.column());
        List<String> levels = request.levels().isEmpty() ? column.levels() : levels(column, request);
        if (levels.size() < 2) {
            throw new UnusableInputException("Column '" + column.name() + "' has only one class in these rows ("
                    + levels.get(0) + "), and at least two are needed. Choose another column, or other rows.");
        } else if (levels.size() > MOST) {
            throw new UnusableInputException("Column '" + column.name() + "' has " + levels.size()
                    + " different values, too many for groups. Use 'vigil cohort split' or 'vigil cohort correlate'.");
        }
        return new Groups(chosen, column.name(), levels, new int[0][], false)
                .on(request.repeats().onePerPatientAndGroup(chosen, column), false);
    }

    public int smallest() {
        return Arrays.stream(members).mapToInt(rows -> rows.length).min().orElseThrow();
    }

    /** Such as "UWS 12, MCS 10". */
    public String sizes() {
        return IntStream.range(0, levels.size())
                .mapToObj(group -> levels.get(group) + " (n = " + members[group].length + ")")
                .collect(Collectors.joining(", "));
    }

    /** Refuses groups with fewer patients. */
    public Groups atLeast(int patients) {
        if (smallest() < patients) {
            throw new UnusableInputException("Too few patients" + (paired ? " with a recording in every group" : "")
                    + ": '" + column + "' has " + sizes() + ", and each needs " + patients
                    + ". Add patients, or choose among the groups with --groups.");
        }
        return this;
    }

    private static Cohort chosen(Cohort all, Request request) {
        Cohort known = all.having(request.column());
        if (request.levels().isEmpty()) {
            return known;
        }
        Column column = known.table().column(request.column());
        List<String> levels = levels(column, request);
        CohortTable kept = known.table().filter(row -> levels.contains(column.text(row)));
        return kept.size() == known.table().size()
                ? known
                : known.then(
                        kept,
                        "Only the groups " + String.join(", ", levels) + " were used (" + Cohort.census(kept) + ").");
    }

    private static List<String> levels(Column column, Request request) {
        return request.levels().stream()
                .map(typed -> Condition.level(column, typed))
                .distinct()
                .toList();
    }

    private Groups pairs(int[][] rowsOf) {
        int[][] rows = Arrays.stream(rowsOf)
                .filter(own -> own.length == levels.size())
                .flatMapToInt(Arrays::stream)
                .mapToObj(row -> new int[] {row})
                .toArray(int[][]::new);
        int patients = rows.length / levels.size();
        String step = "Recordings were paired within " + Numbers.count(patients, "patient")
                + (patients == rowsOf.length
                        ? "."
                        : "; " + (rowsOf.length - patients) + " who were not in every group were left out.");
        return on(cohort.then(cohort.table().merged(rows), step), true);
    }

    private Groups on(Cohort rows, boolean pairs) {
        Column group = rows.table().column(column);
        int[][] found = levels.stream()
                .map(level -> IntStream.range(0, group.size())
                        .filter(row -> group.text(row).equals(level))
                        .toArray())
                .toArray(int[][]::new);
        return new Groups(rows, column, levels, found, pairs);
    }
}
