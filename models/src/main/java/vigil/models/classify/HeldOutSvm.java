package vigil.models.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Cross-validation of a linear SVM from one fit on all rows, for searches that try many sets of features. Each fold
 * restarts from that fit; the scaling and the class weights stay those of all rows.
 */
public final class HeldOutSvm {
    /** Above the solver's tolerance, so that a row this far on the wrong side is wrong in any solution. */
    private static final double SURELY_WRONG = 0.01;

    private static final double SAME_SCORE = 1e-9;

    private final int[] labels;
    private final int[] sizes;
    private final List<SvmDual> pairs;

    public HeldOutSvm(double[][] rows, int[] labels, double cost) {
        this.labels = labels;
        sizes = Labels.sizes(labels);
        pairs = LinearSvm.solve(LinearSvm.gram(rows), labels, Labels.weights(labels), cost);
    }

    private HeldOutSvm(HeldOutSvm similar, double[][] gram) {
        labels = similar.labels;
        sizes = similar.sizes;
        pairs = similar.pairs.stream().map(pair -> pair.on(gram)).toList();
    }

    /** The machine for other features of the same rows. The more features they share, the sooner it is found. */
    public HeldOutSvm on(double[][] rows) {
        return new HeldOutSvm(this, LinearSvm.gram(rows));
    }

    /** The held-out balanced accuracy if that is above {@code rival}; else −1, found with as few fits as may be. */
    public double balancedAccuracyAbove(double rival, List<int[]> testRows) {
        double reachable = 1;
        double[] safety = new double[testRows.size()];
        List<Integer> doubtfulFirst = new ArrayList<>();
        for (int fold = 0; fold < safety.length; fold++) {
            int[] rows = testRows.get(fold);
            safety[fold] = safety(rows);
            // A row that the machine gets wrong when trained on it is not put right by leaving it out alone.
            if (sizes.length == 2 && rows.length == 1 && safety[fold] < -SURELY_WRONG) {
                reachable -= worth(rows[0]);
            } else {
                doubtfulFirst.add(fold);
            }
        }
        if (reachable > rival + SAME_SCORE) {
            doubtfulFirst.sort(Comparator.comparingDouble(fold -> safety[fold]));
        }
        for (int i = 0; i < doubtfulFirst.size() && reachable > rival + SAME_SCORE; i++) {
            int[] fold = testRows.get(doubtfulFirst.get(i));
            List<SvmDual> rest = without(fold);
            for (int row : fold) {
                reachable -= Classifier.winner(scores(rest, row)) == labels[row] ? 0 : worth(row);
            }
        }
        return reachable > rival + SAME_SCORE ? reachable : -1;
    }

    /** The lowest score that any of the rows has for its own class. */
    private double safety(int[] rows) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int row : rows) {
            lowest = Math.min(lowest, scores(pairs, row)[labels[row]]);
        }
        return lowest;
    }

    private double worth(int row) {
        return 1.0 / (sizes.length * sizes[labels[row]]);
    }

    private List<SvmDual> without(int[] fold) {
        SvmDual[] rest = new SvmDual[pairs.size()];
        for (int pair = 0; pair < rest.length; pair++) {
            rest[pair] = pairs.get(pair).without(fold);
        }
        return List.of(rest);
    }

    private double[] scores(List<SvmDual> solved, int row) {
        double[] margins = new double[solved.size()];
        for (int pair = 0; pair < margins.length; pair++) {
            margins[pair] = solved.get(pair).margin(row);
        }
        return OneAgainstOne.scores(margins, sizes.length);
    }
}
