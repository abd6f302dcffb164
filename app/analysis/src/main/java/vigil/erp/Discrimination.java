package vigil.erp;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import vigil.dsp.Parallel;
import vigil.dsp.Progress;
import vigil.models.classify.LinearFunction;
import vigil.models.classify.ShrinkageLda;
import vigil.stats.Fold;
import vigil.stats.Folds;
import vigil.stats.Permutations;
import vigil.stats.Roc;
import vigil.stats.Sample;

/**
 * Shrinkage LDA on single flashes, in folds that are contiguous in time. The AUC is taken within each fold, and labels
 * are shuffled only among neighbouring flashes, so that slow drift cannot pass for a response.
 */
public final class Discrimination {
    private static final int FOLDS = 10;
    private static final int NEIGHBOURS = 24;
    private static final double LEVEL = 0.05;

    private final double[][] features;
    private final List<Fold> folds;
    private final List<ShrinkageLda> classifiers;

    /** The AUC of the true labels, and that of each shuffle. */
    public record Outcome(double auc, double[] shuffledAucs) {
        public double pValue() {
            return Permutations.pValue(auc, shuffledAucs);
        }

        public boolean detected() {
            return pValue() < LEVEL;
        }
    }

    /** Takes one row for each flash, in order of time. */
    public Discrimination(double[][] features) {
        this.features = features;
        folds = Folds.contiguous(features.length, FOLDS);
        classifiers = Parallel.map(
                folds.size(),
                fold -> ShrinkageLda.prepare(Arrays.stream(folds.get(fold).train())
                        .mapToObj(row -> features[row])
                        .toArray(double[][]::new)));
    }

    /** Whether the two kinds of flash mingle in at least half the folds, as they do unless they came in blocks. */
    static boolean mingle(int[] labels) {
        return 2
                        * Folds.contiguous(labels.length, FOLDS).stream()
                                .filter(fold -> hasBoth(labels, fold))
                                .count()
                >= FOLDS;
    }

    /** Label 1 is a target, and 0 is not. */
    public Outcome test(int[] labels, int shuffles, long seed, Progress progress) {
        double[] shuffled = Permutations.scores(shuffles, seed, progress, random -> auc(shuffle(labels, random)));
        return new Outcome(auc(labels), shuffled);
    }

    /** The mean over the folds, each weighted by its number of pairs of a target and a non-target. */
    private double auc(int[] labels) {
        double wins = 0;
        double pairs = 0;
        for (int i = 0; i < folds.size(); i++) {
            Fold fold = folds.get(i);
            if (hasBoth(labels, fold)) {
                LinearFunction function = classifiers.get(i).fit(Sample.pick(labels, fold.train()));
                int[] truth = Sample.pick(labels, fold.test());
                double[] scores = Arrays.stream(fold.test())
                        .mapToDouble(row -> function.value(features[row]))
                        .toArray();
                double targets = Arrays.stream(truth).sum();
                pairs += targets * (truth.length - targets);
                wins += targets * (truth.length - targets) * Roc.auc(scores, truth);
            }
        }
        return wins / pairs;
    }

    private int[] shuffle(int[] labels, RandomGenerator random) {
        int[] shuffled = new int[labels.length];
        for (Fold fold : folds) {
            int size = fold.test().length;
            int runs = Math.max(1, size / NEIGHBOURS);
            for (int run = 0; run < runs; run++) {
                int from = fold.test()[0] + run * size / runs;
                int to = fold.test()[0] + (run + 1) * size / runs;
                int[] part = Permutations.shuffled(Arrays.copyOfRange(labels, from, to), random);
                System.arraycopy(part, 0, shuffled, from, part.length);
            }
        }
        return shuffled;
    }

    private static boolean hasBoth(int[] labels, Fold fold) {
        int first = labels[fold.test()[0]];
        return Arrays.stream(fold.test()).anyMatch(row -> labels[row] != first);
    }
}
