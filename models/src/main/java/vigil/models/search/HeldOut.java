package vigil.models.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.Progress;
import vigil.models.classify.Classifier;
import vigil.stats.Confusion;
import vigil.stats.Fold;
import vigil.stats.Permutations;
import vigil.stats.Roc;

/**
 * Each case's class scores from a classifier that was chosen, scaled and fitted without that patient.
 *
 * @param choices what the search chose in each fold
 */
public record HeldOut(Cases cases, double[][] scores, List<Choice> choices) {
    public static HeldOut of(Cases cases, Search search, Splitting splitting) {
        return of(cases, search, splitting.of(cases));
    }

    static HeldOut of(Cases cases, Search search, List<Fold> folds) {
        double[][] scores = new double[cases.rows().length][];
        List<Choice> choices = new ArrayList<>();
        for (Fold fold : folds) {
            Cases training = cases.pick(fold.train());
            Choice choice = search.choose(training);
            Classifier classifier = choice.fit(training);
            for (int row : fold.test()) {
                scores[row] = classifier.scores(cases.rows()[row]);
            }
            choices.add(choice);
        }
        return new HeldOut(cases, scores, List.copyOf(choices));
    }

    /** The balanced accuracies that the whole procedure, search included, reaches on shuffled labels. */
    public static double[] byChance(
            Cases cases, Search search, Splitting splitting, int permutations, Progress progress) {
        return Permutations.scores(
                permutations,
                splitting.seed(),
                progress,
                random -> of(cases.shuffled(random), search, splitting).balancedAccuracy());
    }

    public Confusion confusion() {
        return Confusion.of(
                cases.labels(),
                Arrays.stream(scores).mapToInt(Classifier::winner).toArray(),
                cases.classes());
    }

    public double balancedAccuracy() {
        return confusion().balancedAccuracy();
    }

    /** The mean over the classes, each against the rest. */
    public double auc() {
        return labels().mapToDouble(this::auc).average().orElseThrow();
    }

    public double auc(int label) {
        return Roc.auc(scoresFor(label), isOf(label));
    }

    public List<Roc.Point> curve(int label) {
        return Roc.curve(scoresFor(label), isOf(label));
    }

    private IntStream labels() {
        return IntStream.range(0, cases.classes());
    }

    private double[] scoresFor(int label) {
        return Arrays.stream(scores).mapToDouble(own -> own[label]).toArray();
    }

    private int[] isOf(int label) {
        return Arrays.stream(cases.labels()).map(own -> own == label ? 1 : 0).toArray();
    }
}
