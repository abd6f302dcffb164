package vigil.models.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.stats.Folds;
import vigil.stats.GroupTest;
import vigil.stats.Sample;

/** Toppi's first step: keep the markers that differ between the classes, by the tests of a group comparison. */
final class MarkerFilter {
    private static final double ALPHA = 0.05;
    private static final int FEWEST = 3;
    private static final int MOST = 12;
    private static final int FEWEST_VALUES = 3;

    /** Above any p-value, so that a marker that cannot be tested comes last. */
    private static final double UNTESTED = 2;

    private final double[][] rows;
    private final boolean paired;

    /** The rows of each class; when paired, in the same order of patients. */
    private final int[][] members;

    private MarkerFilter(Cases cases) {
        rows = cases.rows();
        int classes = cases.classes();
        int[][] rowsOf = Folds.rowsOfEach(cases.patients());
        int[][] complete =
                Arrays.stream(rowsOf).filter(own -> own.length == classes).toArray(int[][]::new);
        paired = 2 * complete.length >= rowsOf.length;
        int[] used = paired
                ? Arrays.stream(complete).flatMapToInt(Arrays::stream).toArray()
                : Arrays.stream(rowsOf).mapToInt(own -> own[0]).toArray();
        members = IntStream.range(0, classes)
                .mapToObj(label -> Arrays.stream(used)
                        .filter(row -> cases.labels()[row] == label)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Feature indices, the smallest p-value first. */
    static List<Integer> candidates(Cases cases) {
        double[] pValues = new double[cases.rows()[0].length];
        Arrays.setAll(pValues, new MarkerFilter(cases)::pValue);
        long differing = Arrays.stream(pValues).filter(p -> p < ALPHA).count();
        return Arrays.stream(Sample.order(pValues.length, feature -> pValues[feature]))
                .boxed()
                .limit(Math.max(FEWEST, Math.min(MOST, differing)))
                .toList();
    }

    private double pValue(int feature) {
        double[][] groups = new double[members.length][];
        for (int label = 0; label < groups.length; label++) {
            groups[label] = values(label, feature);
            if (groups[label].length < FEWEST_VALUES) {
                return UNTESTED;
            }
        }
        Optional<GroupTest> test = paired
                ? GroupTest.paired(GroupTest.Rule.NORMALITY, groups)
                : GroupTest.independent(GroupTest.Rule.NORMALITY, groups);
        return test.isPresent() ? test.get().result().pValue() : UNTESTED;
    }

    private double[] values(int label, int feature) {
        double[] values = new double[members[label].length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            double value = rows[members[label][i]][feature];
            if (paired ? isKnownInEveryClass(i, feature) : !Double.isNaN(value)) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    private boolean isKnownInEveryClass(int patient, int feature) {
        for (int[] rowsOfClass : members) {
            if (Double.isNaN(rows[rowsOfClass[patient]][feature])) {
                return false;
            }
        }
        return true;
    }
}
