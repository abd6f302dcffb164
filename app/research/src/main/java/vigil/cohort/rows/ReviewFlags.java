package vigil.cohort.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.analysis.Screening;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.cohort.table.Names;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.MarkerValue;
import vigil.models.card.Experience;
import vigil.report.Numbers;
import vigil.stats.Folds;

/** Which rows hold EEG that is listed for review or has a {@link Departure}, and how to leave them out. Internal. */
public final class ReviewFlags {
    /** As many as a classifier needs to learn a class. */
    private static final int FEWEST_PATIENTS_TO_LEARN_FROM = 4;

    private static final List<String> COLUMNS = List.of(CohortTable.REVIEW_FLAG, CohortTable.REVIEW_SHARE);

    private ReviewFlags() {}

    /** Whether it can be judged only after the signals have been screened. */
    public static boolean isOnFlags(Condition condition) {
        return COLUMNS.stream().anyMatch(condition.column()::equalsIgnoreCase);
    }

    /** With both columns filled from whatever each row holds: a flag, a share, or the markers behind them. */
    public static CohortTable filled(CohortTable table) {
        return with(table, screenings(table));
    }

    /** With one screening for each row. */
    public static CohortTable with(CohortTable table, List<Screening> rows) {
        return table.withBeforeMarkers(Column.ofWords(
                        CohortTable.REVIEW_FLAG,
                        rows.stream().map(Screening::flag).toList()))
                .withBeforeMarkers(Column.ofNumbers(
                        CohortTable.REVIEW_SHARE,
                        rows.stream().mapToDouble(Screening::reviewShare).toArray()));
    }

    /**
     * Says how many rows are flagged, and how many were not screened.
     *
     * @param noun what a row stands for
     */
    public static Cohort counted(Cohort cohort, String noun) {
        CohortTable table = cohort.table();
        if (table.find(CohortTable.REVIEW_FLAG).isEmpty()) {
            return cohort;
        }
        List<Screening> rows = screenings(table);
        String all = Numbers.count(rows.size(), noun);
        CohortTable flagged = table.filter(row -> rows.get(row).isFlagged());
        CohortTable unscreened = table.filter(row -> rows.get(row).flag().equals(Screening.UNSCREENED));
        Cohort counted = cohort;
        if (flagged.size() > 0) {
            String count = "Flagged for review: " + flagged.size() + " of " + all;
            // The step reaches papers and model cards, so it names nobody.
            counted = counted.then(table, count + " (" + tally(rows) + ").")
                    .warn(count + " (" + Names.some(flagged.levels(CohortTable.PATIENT)) + "): " + tally(rows)
                            + ". Markers assume a continuous EEG without a pattern. "
                            + advice(rows, row -> !row.isFlagged()));
        } else if (unscreened.size() < rows.size()) {
            counted = counted.then(
                    table, "Flagged for review: 0 of " + all + ", by a screen that does not replace a reading.");
        }
        // Of an old method's rows, its own warning says so.
        if (unscreened.size() > 0 && Methods.of(unscreened).contains(AnalysisMethod.CURRENT)) {
            counted = counted.warn("The screen for patterns did not run on " + unscreened.size() + " of " + all
                    + ", so what they hold is not known. "
                    + advice(rows, row -> row.flag().equals(Screening.NO)));
        }
        return counted;
    }

    /** What a model meets that is trained on these rows. */
    public static Experience experience(CohortTable table, int method) {
        List<Screening> rows = screenings(table);
        return Experience.of(
                Stream.of(Folds.rowsOfEach(table.patients()))
                        .map(own -> Screening.union(
                                        Arrays.stream(own).mapToObj(rows::get).toList())
                                .departures())
                        .toList(),
                FEWEST_PATIENTS_TO_LEARN_FROM,
                method);
    }

    /** Names only flags that occur, since a condition refuses any other. */
    private static String advice(List<Screening> rows, Predicate<Screening> kept) {
        String flags = rows.stream()
                .filter(kept)
                .map(Screening::flag)
                .distinct()
                .sorted()
                .collect(Collectors.joining(","));
        return flags.isEmpty()
                ? "Without them no row would be left."
                : "Leave them out with --where " + CohortTable.REVIEW_FLAG + "=" + flags + ".";
    }

    private static String tally(List<Screening> rows) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        rows.forEach(row -> row.reasons().forEach(reason -> counts.merge(reason, 1, Integer::sum)));
        return counts.entrySet().stream()
                .map(count -> "in " + count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    private static List<Screening> screenings(CohortTable table) {
        List<Column> columns = Stream.concat(COLUMNS.stream(), Departure.MARKERS.stream())
                .flatMap(name -> table.find(name).stream())
                .map(Column::sound)
                .toList();
        return IntStream.range(0, table.size())
                .mapToObj(row -> screening(columns, row))
                .toList();
    }

    private static Screening screening(List<Column> columns, int row) {
        Map<String, MarkerValue> cells = new HashMap<>();
        for (Column column : columns) {
            if (column.has(row)) {
                cells.put(
                        column.name().toLowerCase(Locale.ROOT),
                        column.value(row) instanceof Number number
                                ? MarkerValue.of(number.doubleValue())
                                : MarkerValue.of(column.text(row).toLowerCase(Locale.ROOT)));
            }
        }
        return Screening.ofRow(
                cells.get(CohortTable.REVIEW_FLAG) instanceof MarkerValue.Word flag ? flag.value() : "",
                cells.get(CohortTable.REVIEW_SHARE) instanceof MarkerValue.Numeric share ? share.value() : Double.NaN,
                cells);
    }
}
