package vigil.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How well scores rank positive cases above negative ones. Both kinds must be present. */
public final class Roc {
    private Roc() {}

    public record Point(double falsePositiveRate, double truePositiveRate) {}

    /** The chance that a positive outscores a negative, ties counting half. */
    public static double auc(double[] positives, double[] negatives) {
        if (positives.length == 0 || negatives.length == 0) {
            throw new IllegalArgumentException("an AUC needs cases of both classes");
        }
        double[] sortedNegatives = Sample.sorted(negatives);
        long halfWins = 0;
        int below = 0;
        int notAbove = 0;
        for (double score : Sample.sorted(positives)) {
            while (below < negatives.length && sortedNegatives[below] < score) {
                below++;
            }
            while (notAbove < negatives.length && sortedNegatives[notAbove] <= score) {
                notAbove++;
            }
            halfWins += below + notAbove;
        }
        return halfWins / (2.0 * positives.length * negatives.length);
    }

    /** Label 1 is positive; any other is negative. */
    public static double auc(double[] scores, int[] labels) {
        return auc(scoresOf(scores, labels, true), scoresOf(scores, labels, false));
    }

    /** From (0, 0) to (1, 1), one point for each distinct score. Label 1 is positive. */
    public static List<Point> curve(double[] scores, int[] labels) {
        double[] positives = Sample.sorted(scoresOf(scores, labels, true));
        double[] negatives = Sample.sorted(scoresOf(scores, labels, false));
        double[] thresholds = Arrays.stream(scores).sorted().distinct().toArray();
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        int hits = 0;
        int falseAlarms = 0;
        for (int i = thresholds.length - 1; i >= 0; i--) {
            while (hits < positives.length && positives[positives.length - 1 - hits] >= thresholds[i]) {
                hits++;
            }
            while (falseAlarms < negatives.length && negatives[negatives.length - 1 - falseAlarms] >= thresholds[i]) {
                falseAlarms++;
            }
            points.add(new Point((double) falseAlarms / negatives.length, (double) hits / positives.length));
        }
        return points;
    }

    private static double[] scoresOf(double[] scores, int[] labels, boolean positive) {
        double[] chosen = new double[scores.length];
        int count = 0;
        for (int i = 0; i < scores.length; i++) {
            if ((labels[i] == 1) == positive) {
                chosen[count++] = scores[i];
            }
        }
        return Arrays.copyOf(chosen, count);
    }
}
