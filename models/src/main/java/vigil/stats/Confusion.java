package vigil.stats;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Counts of true against predicted classes, numbered from 0, and their scores. Of two classes, 1 is positive. */
public final class Confusion {
    private final int[][] counts;

    private Confusion(int[][] counts) {
        this.counts = counts;
    }

    public static Confusion of(int[] truth, int[] predicted, int classes) {
        if (truth.length == 0 || truth.length != predicted.length) {
            throw new IllegalArgumentException(predicted.length + " predictions for " + truth.length + " cases");
        }
        int[][] counts = new int[classes][classes];
        for (int i = 0; i < truth.length; i++) {
            counts[truth[i]][predicted[i]]++;
        }
        return new Confusion(counts);
    }

    /** Two classes: a score above the threshold predicts class 1. */
    public static Confusion of(int[] truth, double[] scores, double threshold) {
        return of(
                truth,
                Arrays.stream(scores).mapToInt(s -> s > threshold ? 1 : 0).toArray(),
                2);
    }

    public int classes() {
        return counts.length;
    }

    public int count(int truth, int predicted) {
        return counts[truth][predicted];
    }

    /** By true class, then by predicted class. */
    public int[][] counts() {
        return Arrays.stream(counts).map(int[]::clone).toArray(int[][]::new);
    }

    /** How many cases truly are of this class. */
    public int cases(int label) {
        return Arrays.stream(counts[label]).sum();
    }

    public double accuracy() {
        return (double) labels().map(c -> counts[c][c]).sum()
                / labels().map(this::cases).sum();
    }

    /** The mean recall of the classes that occur. */
    public double balancedAccuracy() {
        return labels().mapToObj(this::recall)
                .flatMapToDouble(OptionalDouble::stream)
                .average()
                .orElseThrow();
    }

    public OptionalDouble sensitivity() {
        return recall(1);
    }

    public OptionalDouble specificity() {
        return recall(0);
    }

    /** Empty when the class does not occur. */
    public OptionalDouble recall(int label) {
        return share(counts[label][label], cases(label));
    }

    /** Empty when the class is never predicted. */
    public OptionalDouble precision(int label) {
        return share(counts[label][label], predictions(label));
    }

    /** Empty when the class neither occurs nor is predicted. */
    public OptionalDouble f1(int label) {
        return share(2 * counts[label][label], cases(label) + predictions(label));
    }

    private int predictions(int label) {
        return labels().map(c -> counts[c][label]).sum();
    }

    private IntStream labels() {
        return IntStream.range(0, counts.length);
    }

    private static OptionalDouble share(int part, int whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) part / whole);
    }
}
