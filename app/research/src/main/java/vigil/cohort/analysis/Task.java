package vigil.cohort.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Groups;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Markers;
import vigil.cohort.table.Names;
import vigil.dsp.UnusableInputException;
import vigil.models.search.Cases;
import vigil.models.search.Choice;
import vigil.report.Numbers;

/**
 * What a classifier is asked to learn.
 *
 * @param markers the names of the cases' features
 * @param unavailable marker → why it was left out
 */
public record Task(Groups groups, List<String> markers, Cases cases, Map<String, String> unavailable) {
    /** Two folds within each other must leave every class something to learn from. */
    private static final int FEWEST_IN_A_CLASS = 4;

    private static final int MOST_CLASSES = 3;

    /** A fit holds the products of all pairs of rows. */
    private static final int MOST_ROWS = 2000;

    private static final List<String> ESPINOSA = List.of("peak", "acw");

    public static Task of(Cohort all, Groups.Request request, Recipe recipe) {
        Cohort known = all.having(request.column());
        List<Column> columns =
                columns(known.table(), known.table().column(request.column()).name(), recipe);
        Groups groups = checked(Groups.crossed(withAny(known, columns), request));
        CohortTable table = groups.cohort().table();
        Map<String, String> unavailable = new LinkedHashMap<>();
        List<String> markers = new ArrayList<>();
        for (Column column : columns) {
            whyUnusable(table.column(column.name()))
                    .ifPresentOrElse(why -> unavailable.put(column.name(), why), () -> markers.add(column.name()));
        }
        requireEnough(markers, unavailable, recipe.method());
        return new Task(groups, markers, cases(groups, markers), unavailable);
    }

    public List<String> names(Choice choice) {
        return choice.features().stream().map(markers::get).toList();
    }

    private static List<Column> columns(CohortTable table, String target, Recipe recipe) {
        List<String> patterns = recipe.markers().isEmpty() && recipe.method().isTuned()
                ? ESPINOSA.stream()
                        .filter(family -> table.names().stream().anyMatch(name -> Markers.matches(family, name)))
                        .toList()
                : recipe.markers();
        // A diagnosis follows from the CRS-R, so that is a feature only on request.
        return Markers.choose(table, patterns, List.of(target)).stream()
                .filter(column -> patterns.stream().anyMatch(column.name()::equalsIgnoreCase)
                        || (column.isNumeric() && !(patterns.isEmpty() && column.isOrdinal())))
                .toList();
    }

    /** A row without any marker would be classified by its filling alone. */
    private static Cohort withAny(Cohort cohort, List<Column> columns) {
        CohortTable kept = cohort.table().filter(row -> columns.stream().anyMatch(column -> column.has(row)));
        int lost = cohort.table().size() - kept.size();
        return lost == 0 || kept.size() == 0
                ? cohort
                : cohort.then(kept, "Left out for lack of all markers: " + Numbers.count(lost, "recording") + ".");
    }

    private static Groups checked(Groups groups) {
        if (groups.levels().size() > MOST_CLASSES) {
            throw new UnusableInputException(
                    "'" + groups.column() + "' has " + groups.levels().size() + " classes: " + groups.sizes()
                            + ". A classifier takes two or three; choose them with --groups.");
        } else if (groups.cohort().table().size() > MOST_ROWS) {
            throw new UnusableInputException("A classifier takes at most " + MOST_ROWS + " rows, and there are "
                    + groups.cohort().table().size() + ". Choose some with --where.");
        }
        return groups.atLeast(FEWEST_IN_A_CLASS);
    }

    private static Optional<String> whyUnusable(Column marker) {
        long known = IntStream.range(0, marker.size()).filter(marker::has).count();
        return marker.whyUseless()
                .or(() -> 2 * known < marker.size()
                        ? Optional.of("only " + known + " of " + marker.size() + " rows have it")
                        : Optional.empty());
    }

    private static void requireEnough(List<String> markers, Map<String, String> unavailable, Recipe.Method method) {
        String reasons = unavailable.isEmpty() ? "" : " " + Untestable.list(unavailable);
        if (method == Recipe.Method.FIXED && !unavailable.isEmpty()) {
            throw new UnusableInputException("The classifier needs each of its markers." + reasons);
        } else if (markers.isEmpty()) {
            throw new UnusableInputException(
                    "No marker can be used." + reasons + " Name numeric columns with --markers.");
        } else if (method == Recipe.Method.TRIPLET && markers.size() < 3) {
            throw new UnusableInputException("A triplet search needs three markers, and can use only "
                    + Names.some(markers) + "." + reasons + " Name more with --markers, or use --method fixed.");
        }
    }

    private static Cases cases(Groups groups, List<String> markers) {
        CohortTable table = groups.cohort().table();
        List<double[]> columns =
                markers.stream().map(name -> table.column(name).numbers()).toList();
        Column target = table.column(groups.column());
        return new Cases(
                IntStream.range(0, table.size())
                        .mapToObj(row -> columns.stream()
                                .mapToDouble(column -> column[row])
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, table.size())
                        .map(row -> groups.levels().indexOf(target.text(row)))
                        .toArray(),
                table.patients());
    }
}
