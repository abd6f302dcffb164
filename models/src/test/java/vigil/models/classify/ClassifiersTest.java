package vigil.models.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import vigil.stats.Confusion;
import vigil.stats.Fold;
import vigil.stats.Folds;
import vigil.stats.Sample;

/** Expected values are scikit-learn 1.2's on the same rows, with balanced class weights. */
class ClassifiersTest {
    private static final double[] PROBE = {.2, .5, -.3};

    @Test
    void linearSvmAgreesWithScikitLearn() {
        assertThat(fit(LinearSvm.learner(1), 2).scores(PROBE)[1]).isCloseTo(-0.593198, within(2e-3));
        assertThat(fit(LinearSvm.learner(1), 3).scores(PROBE))
                .containsExactly(new double[] {2.172172, 1.057385, -0.186895}, within(2e-3));
    }

    @Test
    void kernelSvmAgreesWithScikitLearn() {
        assertThat(fit(KernelSvm.learner(2, 1), 2).scores(PROBE)[1]).isCloseTo(-0.986851, within(2e-3));
        assertThat(fit(KernelSvm.learner(2, 1), 3).scores(PROBE))
                .containsExactly(new double[] {2.195612, 0.996198, -0.194952}, within(2e-3));
    }

    @Test
    void ldaGivesTheLogOddsUnderTheLedoitWolfCovariance() {
        double[][] rows = rows(labels(2));
        Arrays.stream(rows).forEach(row -> row[2] += row[0]);
        assertThat(ShrinkageLda.prepare(rows).fit(labels(2)).value(PROBE)).isCloseTo(0.01761875, within(1e-7));
    }

    @Test
    void ldaCopesWithMoreFeaturesThanRowsAndAConstantOne() {
        Random random = new Random(1);
        int[] labels = IntStream.range(0, 60).map(i -> i % 2).toArray();
        double[][] rows = Arrays.stream(labels)
                .mapToObj(label -> IntStream.range(0, 100)
                        .mapToDouble(i -> i == 0 ? 7 : label + random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
        Classifier lda = ShrinkageLda.learner().fit(Arrays.copyOf(rows, 20), Arrays.copyOf(labels, 20));
        assertThat(Arrays.stream(rows).mapToInt(lda::predict).toArray()).isEqualTo(labels);
    }

    @Test
    void neighboursOfARareClassCountForMore() {
        Classifier vote = NearestNeighbours.learner(3).fit(new double[][] {{0}, {1}, {2}, {9}}, new int[] {1, 0, 0, 0});
        assertThat(vote.scores(new double[] {0.9})).containsExactly(new double[] {0.4, 0.6}, within(1e-12));
    }

    @Test
    void aMissingValueBecomesTheTrainingMean() {
        Standardiser scaling = Standardiser.fit(new double[][] {{1, 5}, {3, 5}, {Double.NaN, 5}});
        assertThat(scaling.apply(new double[][] {{Double.NaN, 5}, {4, 6}})).isDeepEqualTo(new double[][] {{0, 0}, {2, 1}
        });
    }

    @Property(tries = 40, seed = "1")
    void shortcutsGiveWhatFittingEveryFoldAnewGives(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int classes, @ForAll boolean pairedRows) {
        Random random = new Random(seed);
        int[] labels = labels(classes);
        double[][] rows = Arrays.stream(labels)
                .mapToObj(label -> new double[] {label + random.nextGaussian(), random.nextGaussian()})
                .toArray(double[][]::new);
        List<Fold> folds = Folds.contiguous(30, pairedRows ? 15 : 30);
        List<int[]> testRows = folds.stream().map(Fold::test).toList();
        double[][] otherFeatures = Arrays.stream(rows)
                .map(row -> new double[] {row[0], random.nextGaussian()})
                .toArray(double[][]::new);
        HeldOutSvm quick = new HeldOutSvm(otherFeatures, labels, 1).on(rows);
        double[][] scores = new double[labels.length][];
        for (Fold fold : folds) {
            double[][] train = Sample.pick(rows, fold.train());
            List<LinearFunction> anew =
                    LinearSvm.solve(LinearSvm.gram(train), Sample.pick(labels, fold.train()), Labels.weights(labels), 1)
                            .stream()
                            .map(dual -> dual.function(train))
                            .toList();
            for (int row : fold.test()) {
                Assume.that(anew.stream().allMatch(boundary -> Math.abs(boundary.value(rows[row])) > 0.005));
                scores[row] = new LinearSvm(classes, anew).scores(rows[row]);
            }
        }
        double full = Confusion.of(
                        labels,
                        Arrays.stream(scores).mapToInt(Classifier::winner).toArray(),
                        classes)
                .balancedAccuracy();
        assertThat(quick.balancedAccuracyAbove(full - 0.001, testRows)).isCloseTo(full, within(1e-9));
        assertThat(quick.balancedAccuracyAbove(full, testRows)).isEqualTo(-1);
    }

    private static Classifier fit(Learner learner, int classes) {
        return learner.fit(rows(labels(classes)), labels(classes));
    }

    private static int[] labels(int classes) {
        return IntStream.range(0, 30).map(i -> Math.min(i % 4, classes - 1)).toArray();
    }

    private static double[][] rows(int[] labels) {
        return IntStream.range(0, labels.length)
                .mapToObj(i -> IntStream.range(0, 3)
                        .mapToDouble(j -> Math.sin(1.7 * i * (j + 1) + j) + (j < 2 ? 0.6 * labels[i] : 0))
                        .toArray())
                .toArray(double[][]::new);
    }
}
