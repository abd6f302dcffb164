package vigil.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ScoringTest {
    @Property(tries = 100, seed = "1")
    void aucIsTheShareOfPairsWonAndTheAreaUnderTheCurve(
            @ForAll @Size(min = 2, max = 30) List<@IntRange(max = 6) Integer> values) {
        double[] scores = values.stream().mapToDouble(v -> v).toArray();
        int[] labels = IntStream.range(0, scores.length).map(i -> i % 2).toArray();
        double wins = 0;
        int pairs = 0;
        for (int positive = 1; positive < scores.length; positive += 2) {
            for (int negative = 0; negative < scores.length; negative += 2, pairs++) {
                wins += (Math.signum(scores[positive] - scores[negative]) + 1) / 2;
            }
        }
        List<Roc.Point> curve = Roc.curve(scores, labels);
        double area = IntStream.range(1, curve.size())
                .mapToDouble(i -> (curve.get(i).falsePositiveRate()
                                - curve.get(i - 1).falsePositiveRate())
                        * (curve.get(i).truePositiveRate() + curve.get(i - 1).truePositiveRate())
                        / 2)
                .sum();
        assertThat(Roc.auc(scores, labels))
                .isCloseTo(wins / pairs, within(1e-12))
                .isCloseTo(area, within(1e-12));
    }

    @Test
    void aClassThatIsNeverPredictedHasNoPrecision() {
        Confusion confusion = Confusion.of(new int[] {0, 0, 0, 1, 1, 2}, new int[] {0, 0, 1, 1, 1, 1}, 3);
        assertThat(confusion.accuracy()).isEqualTo(4 / 6.0);
        assertThat(confusion.balancedAccuracy()).isCloseTo((2 / 3.0 + 1 + 0) / 3, within(1e-12));
        assertThat(confusion.precision(1)).hasValue(0.5);
        assertThat(confusion.f1(0)).hasValue(0.8);
        assertThat(confusion.precision(2)).isEmpty();
    }

    @Property(tries = 50, seed = "2")
    void noPatientIsOnBothSidesOfAFold(
            @ForAll @Size(min = 1, max = 60) List<@IntRange(max = 15) Integer> codes, @ForAll long seed) {
        int[] patients = Folds.number(codes);
        List<Fold> folds =
                Folds.byPatient(patients, codes.stream().mapToInt(c -> c % 2).toArray(), 5, seed);
        assertThat(folds.stream()
                        .flatMapToInt(fold -> Arrays.stream(fold.test()))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, codes.size()).toArray());
        for (Fold fold : folds) {
            assertThat(Sample.pick(patients, fold.train())).doesNotContain(Sample.pick(patients, fold.test()));
        }
    }

    @Test
    void stratifiedFoldsShareOutARareClass() {
        int[] labels = IntStream.range(0, 50).map(i -> i < 5 ? 1 : 0).toArray();
        assertThat(Folds.stratified(labels, 5, 3))
                .hasSize(5)
                .allSatisfy(fold -> assertThat(Sample.pick(labels, fold.test())).containsOnlyOnce(1));
    }

    @Test
    void copiesOfAPatientsRowDoNotNarrowTheInterval() {
        double[] people = new Random(1).doubles(100).toArray();
        int[] patients = IntStream.range(0, 900).map(row -> row % 100).toArray();
        double[] rows = Sample.pick(people, patients);
        Interval interval = Bootstrap.byPatient(patients, 2000, 1, drawn -> Sample.mean(Sample.pick(rows, drawn)))
                .orElseThrow();
        assertThat(interval.high() - interval.low())
                .isCloseTo(2 * 1.96 * Sample.standardDeviation(people) / 10, within(0.01));
    }

    @Test
    void wilsonIntervalAgreesWithStatsmodels() {
        assertThat(Interval.ofShare(0.8, 10).low()).isCloseTo(0.49016247, within(1e-7));
        assertThat(Interval.ofShare(0.8, 10).high()).isCloseTo(0.94331785, within(1e-7));
    }

    @Test
    void theObservedScoreAndItsTiesCountAgainstIt() {
        assertThat(Permutations.pValue(0.7, new double[] {0.5, 0.7, 0.6})).isEqualTo(0.5);
    }
}
