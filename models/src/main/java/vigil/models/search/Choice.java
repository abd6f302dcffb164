package vigil.models.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import vigil.models.classify.Classifier;
import vigil.models.classify.KernelSvm;
import vigil.models.classify.Learner;
import vigil.models.classify.LinearSvm;

/**
 * A support vector machine's features and settings.
 *
 * @param features column indices
 * @param gamma of a Gaussian kernel; empty for a linear one
 */
public record Choice(List<Integer> features, double cost, OptionalDouble gamma) {
    public Choice {
        features = List.copyOf(features);
    }

    public static Choice linear(List<Integer> features, double cost) {
        return new Choice(features, cost, OptionalDouble.empty());
    }

    /** The rows with only the chosen features. */
    public double[][] select(double[][] rows) {
        return Arrays.stream(rows).map(this::select).toArray(double[][]::new);
    }

    /** Scaled and filled by these cases alone. The classifier takes whole rows. */
    Classifier fit(Cases cases) {
        Learner learner = gamma.isPresent() ? KernelSvm.learner(cost, gamma.getAsDouble()) : LinearSvm.learner(cost);
        Classifier classifier = learner.standardised().fit(select(cases.rows()), cases.labels());
        return row -> classifier.scores(select(row));
    }

    private double[] select(double[] row) {
        double[] selected = new double[features.size()];
        Arrays.setAll(selected, i -> row[features.get(i)]);
        return selected;
    }
}
