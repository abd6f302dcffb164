package vigil.cohort.rows;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.cohort.table.Column;
import vigil.stats.Folds;

/** How a patient's several recordings become one. First and last go by the table's order. */
public enum Repeats {
    FIRST("first recording"),
    LAST("last recording"),
    MEAN("mean over their recordings");

    private final String taken;

    Repeats(String taken) {
        this.taken = taken;
    }

    /** One row a patient. */
    public Cohort onePerPatient(Cohort cohort) {
        return reduce(cohort, Folds.rowsOfEach(cohort.table().patients()), "");
    }

    /** One row a patient, from the group of their first or last recording alone. */
    Cohort onePerPatient(Cohort cohort, Column group) {
        int[][] sets = Arrays.stream(Folds.rowsOfEach(cohort.table().patients()))
                .map(rows -> Arrays.stream(rows)
                        .filter(row -> group.text(row).equals(group.text(leading(rows))))
                        .toArray())
                .toArray(int[][]::new);
        return reduce(cohort, sets, "");
    }

    Cohort onePerPatientAndGroup(Cohort cohort, Column group) {
        int[] patients = cohort.table().patients();
        int[] cells = Folds.number(IntStream.range(0, patients.length)
                .mapToObj(row -> Map.entry(patients[row], group.text(row)))
                .toList());
        return reduce(cohort, Folds.rowsOfEach(cells), " in each group");
    }

    private Cohort reduce(Cohort cohort, int[][] sets, String scope) {
        if (sets.length == cohort.table().size()) {
            return cohort;
        }
        int[][] used = this == MEAN
                ? sets
                : Arrays.stream(sets).map(rows -> new int[] {leading(rows)}).toArray(int[][]::new);
        return cohort.then(
                cohort.table().merged(used),
                "Each patient counted once" + scope + ", by their " + taken + " (" + sets.length + " rows from "
                        + cohort.table().size() + " recordings).");
    }

    private int leading(int[] rows) {
        return rows[this == LAST ? rows.length - 1 : 0];
    }
}
