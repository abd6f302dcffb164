package vigil.models.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import vigil.models.card.Fields;
import vigil.models.classify.Classifier;
import vigil.models.search.HeldOut;
import vigil.stats.Bootstrap;
import vigil.stats.Interval;

/**
 * Turns class scores into probabilities, as softmax(sharpness × scores), which never contradicts the decision. It is
 * fitted to held-out scores with equally weighted classes and Platt's (1999) softened targets.
 */
record Sharpness(double value, Interval interval) {
    private static final double MOST = 20;
    private static final int HALVINGS = 24;
    private static final int DRAWS = 500;

    static Sharpness of(HeldOut scored, long seed) {
        double value = fit(scored, IntStream.range(0, scored.scores().length).toArray());
        Interval drawn = Bootstrap.byPatient(scored.cases().patients(), DRAWS, seed, rows -> fit(scored, rows))
                .orElseThrow();
        return new Sharpness(value, new Interval(Math.min(value, drawn.low()), Math.max(value, drawn.high())));
    }

    static Sharpness read(Fields card) {
        double[] numbers = card.numbers("sharpness", 3);
        return new Sharpness(numbers[1], new Interval(numbers[0], numbers[2]));
    }

    List<Double> json() {
        return List.of(interval.low(), value, interval.high());
    }

    double probability(double[] scores, int label) {
        return softmax(scores, value)[label];
    }

    Interval probabilityInterval(double[] scores, int label) {
        double[] ends = DoubleStream.of(interval.low(), value, interval.high())
                .map(sharpness -> softmax(scores, sharpness)[label])
                .sorted()
                .toArray();
        return new Interval(ends[0], ends[2]);
    }

    /** The likelihood is concave, so its slope crosses zero once at most. */
    private static double fit(HeldOut scored, int[] rows) {
        int[] sizes = new int[scored.cases().classes()];
        Arrays.stream(rows).forEach(row -> sizes[scored.cases().labels()[row]]++);
        double low = 0;
        double high = MOST;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (slope(scored, rows, sizes, middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double slope(HeldOut scored, int[] rows, int[] sizes, double sharpness) {
        double slope = 0;
        for (int row : rows) {
            int truth = scored.cases().labels()[row];
            double[] scores = scored.scores()[row];
            double[] probabilities = softmax(scores, sharpness);
            for (int label = 0; label < scores.length; label++) {
                double target = ((label == truth ? sizes[truth] : 0) + 1.0) / (sizes[truth] + scores.length);
                slope += (target - probabilities[label]) * scores[label] / sizes[truth];
            }
        }
        return slope;
    }

    private static double[] softmax(double[] scores, double sharpness) {
        double highest = scores[Classifier.winner(scores)];
        double[] shares = new double[scores.length];
        double sum = 0;
        for (int label = 0; label < shares.length; label++) {
            shares[label] = StrictMath.exp(sharpness * (scores[label] - highest));
            sum += shares[label];
        }
        for (int label = 0; label < shares.length; label++) {
            shares[label] /= sum;
        }
        return shares;
    }
}
