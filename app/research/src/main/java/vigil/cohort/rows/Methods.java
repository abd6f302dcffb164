package vigil.cohort.rows;

import java.util.Arrays;
import java.util.List;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.UnusableInputException;

/** Which {@link AnalysisMethod} made a table's rows. Internal. */
public final class Methods {
    private Methods() {}

    /** With the method named in every row. One that names none is of the first. */
    public static CohortTable filled(CohortTable table) {
        return table.withBeforeMarkers(Column.ofNumbers(CohortTable.METHOD, ofRows(table)));
    }

    /** With one method in every row. */
    public static CohortTable with(CohortTable table, int method) {
        double[] methods = new double[table.size()];
        Arrays.fill(methods, method);
        return table.withBeforeMarkers(Column.ofNumbers(CohortTable.METHOD, methods));
    }

    /** Those that occur, the oldest first. A table without the column holds nothing of Vigil's, and counts as current. */
    public static List<Integer> of(CohortTable table) {
        return table.find(CohortTable.METHOD).isEmpty()
                ? List.of(AnalysisMethod.CURRENT)
                : Arrays.stream(ofRows(table))
                        .mapToObj(method -> (int) method)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /**
     * Warns of old and of mixed methods.
     *
     * @param remedy completes "To renew them, "
     */
    public static Cohort counted(Cohort cohort, String remedy) {
        CohortTable table = cohort.table();
        List<Integer> methods = of(table);
        if (table.find(CohortTable.METHOD).isEmpty()) {
            return cohort;
        } else if (methods.size() > 1) {
            int newest = methods.get(methods.size() - 1);
            long older =
                    Arrays.stream(ofRows(table)).filter(one -> one < newest).count();
            return cohort.then(table, "The rows mix Vigil's analysis methods " + methods + ".")
                    .warn("Methods are mixed: " + older + " of " + table.size() + " rows are of an old method or name"
                            + " none, which can pass for a difference between patients. To renew them, " + remedy
                            + ". Or leave them out with --where " + CohortTable.METHOD + "=" + newest + ".");
        }
        Cohort named = cohort.then(table, "Vigil's analysis method was number " + methods.get(0) + ".");
        return methods.get(0) >= AnalysisMethod.CURRENT
                ? named
                : named.warn("These rows are of the old method " + methods.get(0) + ", or name none. "
                        + AnalysisMethod.OLD_FAULTS + " To renew them, " + remedy + ".");
    }

    private static double[] ofRows(CohortTable table) {
        Column column = table.find(CohortTable.METHOD).map(Column::sound).orElse(null);
        if (column != null && !column.isNumeric()) {
            throw new UnusableInputException("Column '" + column.name() + "' holds words, and Vigil keeps that name"
                    + " for the number of its method. Rename the column.");
        }
        double[] methods = column == null ? new double[table.size()] : column.numbers();
        return Arrays.stream(methods)
                .map(method -> method >= AnalysisMethod.FIRST ? method : AnalysisMethod.FIRST)
                .toArray();
    }
}
