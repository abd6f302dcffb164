package vigil.models.intervention.decoding;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import vigil.stats.Bootstrap;
import vigil.stats.Confusion;
import vigil.stats.Folds;
import vigil.stats.Interval;
import vigil.stats.Roc;
import vigil.stats.Sample;

/**
 * How well the networks of some folds tell the two sides apart. As published, each score is the mean over the folds.
 *
 * @param aucInterval from resampling stretches of these recordings; other days would vary more
 */
public record Decoding(List<Trained> folds, Interval aucInterval) {
    private static final int DRAWS = 1000;
    /** Below these an AUC is too easily reached by chance, or by one odd recording. */
    private static final double LEAST_AUC = 0.7;

    private static final double LEAST_AUC_OF_A_FOLD = 0.6;

    public static Decoding of(List<Trained> folds, long seed) {
        List<Row> rows =
                folds.stream().flatMap(fold -> fold.split().test().stream()).toList();
        int[] foldOfRow = IntStream.range(0, folds.size())
                .flatMap(fold -> folds.get(fold).split().test().stream().mapToInt(row -> fold))
                .toArray();
        double[] scores = folds.stream()
                .flatMapToDouble(fold -> Arrays.stream(fold.scores()))
                .toArray();
        int[] labels = rows.stream().mapToInt(Row::label).toArray();
        ToDoubleFunction<int[]> meanAuc = drawn -> IntStream.range(0, folds.size())
                .mapToObj(fold -> Arrays.stream(drawn)
                        .filter(row -> foldOfRow[row] == fold)
                        .toArray())
                .filter(some ->
                        Arrays.stream(some).map(row -> labels[row]).distinct().count() == 2)
                .mapToDouble(some -> Roc.auc(Sample.pick(scores, some), Sample.pick(labels, some)))
                .average()
                .orElse(Double.NaN);
        int[] stretches = Folds.number(rows.stream()
                .map(row -> List.of(row.label(), row.session(), row.stretch()))
                .toList());
        return new Decoding(
                folds, Bootstrap.byPatient(stretches, DRAWS, seed, meanAuc).orElse(new Interval(0, 1)));
    }

    public double auc() {
        return mean(Trained::auc);
    }

    public double balancedAccuracy() {
        return mean(fold -> fold.confusion().balancedAccuracy());
    }

    /** The share of the later side's epochs that is recognised. */
    public double sensitivity() {
        return mean(fold -> fold.confusion().sensitivity().orElseThrow());
    }

    public double specificity() {
        return mean(fold -> fold.confusion().specificity().orElseThrow());
    }

    /** Of all folds' test epochs together. */
    public Confusion confusion() {
        return Confusion.of(
                folds.stream()
                        .flatMapToInt(fold -> Arrays.stream(fold.labels()))
                        .toArray(),
                folds.stream()
                        .flatMapToDouble(fold -> Arrays.stream(fold.scores()))
                        .toArray(),
                0);
    }

    /** Whether the sides are told apart clearly, and in every fold. */
    public boolean separates() {
        return auc() >= LEAST_AUC
                && aucInterval.low() > 0.5
                && folds.stream().allMatch(fold -> fold.auc() >= LEAST_AUC_OF_A_FOLD);
    }

    private double mean(ToDoubleFunction<Trained> score) {
        return folds.stream().mapToDouble(score).average().orElseThrow();
    }
}
