package vigil.models.classify;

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

    /** Each row's class scores from the machine that did not see its fold. */
    public double[][] scores(List<int[]> testRows) {
        double[][] scores = new double[labels.length][];
        for (int[] fold : testRows) {
            List<SvmDual> rest = without(fold);
            for (int row : fold) {
                scores[row] = scores(rest, row);
            }
        }
        return scores;
    }

    /** The held-out balanced accuracy if that is above {@code rival}; else −1, found with as few fits as may be. */
    public double balancedAccuracyAbove(double rival, List<int[]> testRows) {
        double reachable = 1;
        for (int[] fold : testRows) {
            reachable -= surelyWrong(fold) ? worth(fold[0]) : 0;
        }
        List<int[]> doubtfulFirst = reachable <= rival + SAME_SCORE
                ? List.of()
                : testRows.stream()
                        .filter(fold -> !surelyWrong(fold))
                        .sorted(Comparator.comparingDouble(fold -> ownSide(fold[0])))
                        .toList();
        for (int i = 0; i < doubtfulFirst.size() && reachable > rival + SAME_SCORE; i++) {
            List<SvmDual> rest = without(doubtfulFirst.get(i));
            for (int row : doubtfulFirst.get(i)) {
                reachable -= Classifier.winner(scores(rest, row)) == labels[row] ? 0 : worth(row);
            }
        }
        return reachable > rival + SAME_SCORE ? reachable : -1;
    }

    /** A row that the machine gets wrong when trained on it is not put right by leaving it out. */
    private boolean surelyWrong(int[] fold) {
        return sizes.length == 2 && fold.length == 1 && ownSide(fold[0]) < -SURELY_WRONG;
    }

    private double ownSide(int row) {
        return scores(pairs, row)[labels[row]];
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
