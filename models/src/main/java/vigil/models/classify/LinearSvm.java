package vigil.models.classify;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.math.Rows;

/** A linear support vector machine, one against one. Fitting holds the products of all pairs of rows in memory. */
public record LinearSvm(int classes, List<LinearFunction> boundaries) implements Classifier {
    public LinearSvm {
        boundaries = List.copyOf(boundaries);
    }

    public static Learner learner(double cost) {
        return (rows, labels) -> fit(rows, labels, cost);
    }

    public static LinearSvm fit(double[][] rows, int[] labels, double cost) {
        double[] weights = Labels.weights(labels);
        return new LinearSvm(
                weights.length,
                solve(gram(rows), labels, weights, cost).stream()
                        .map(dual -> dual.function(rows))
                        .toList());
    }

    @Override
    public double[] scores(double[] row) {
        return OneAgainstOne.scores(
                boundaries.stream().mapToDouble(pair -> pair.value(row)).toArray(), classes);
    }

    /** One solution for each pair of classes, in the order of {@link OneAgainstOne}. */
    static List<SvmDual> solve(double[][] gram, int[] labels, double[] classWeights, double cost) {
        List<SvmDual> pairs = new ArrayList<>();
        for (int first = 0; first < classWeights.length; first++) {
            for (int second = first + 1; second < classWeights.length; second++) {
                double[] signedCosts = new double[labels.length];
                for (int row = 0; row < labels.length; row++) {
                    int sign = (labels[row] == second ? 1 : 0) - (labels[row] == first ? 1 : 0);
                    signedCosts[row] = sign * cost * classWeights[labels[row]];
                }
                pairs.add(new SvmDual(gram, signedCosts));
            }
        }
        return pairs;
    }

    static double[][] gram(double[][] rows) {
        double[][] gram = new double[rows.length][rows.length];
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b <= a; b++) {
                gram[a][b] = Rows.dot(rows[a], rows[b]);
                gram[b][a] = gram[a][b];
            }
        }
        return gram;
    }
}
