package vigil.models.classify;

import java.util.Arrays;
import vigil.stats.Sample;

/** A vote among the nearest training rows, by Euclidean distance. The scores are each class's share of the vote. */
public final class NearestNeighbours {
    private NearestNeighbours() {}

    public static Learner learner(int neighbours) {
        return (rows, labels) -> {
            double[] weights = Labels.weights(labels);
            return row -> {
                double[] distances = Arrays.stream(rows)
                        .mapToDouble(known -> squaredDistance(known, row))
                        .toArray();
                double[] votes = new double[weights.length];
                Arrays.stream(Sample.order(rows.length, known -> distances[known]))
                        .limit(neighbours)
                        .forEach(near -> votes[labels[near]] += weights[labels[near]]);
                double total = Arrays.stream(votes).sum();
                return Arrays.stream(votes).map(vote -> vote / total).toArray();
            };
        };
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }
}
