package vigil.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;

class EffectsTest {
    private static final int STUDIES = 300;

    @Test
    void intervalsOfEffectsCoverTheTruthNineteenTimesInTwenty() {
        assertThat(coverage(
                        0.8,
                        random -> GroupTest.independent(GroupTest.Rule.MEANS, normal(random, 0.8), normal(random, 0))))
                .isBetween(0.91, 0.99);
        assertThat(coverage(0.8, random -> GroupTest.paired(GroupTest.Rule.MEANS, normal(random, 0.8), new double[20])))
                .isBetween(0.91, 0.99);
        // 2 Φ(0.8 / √2) − 1
        assertThat(coverage(
                        0.4284,
                        random -> GroupTest.independent(GroupTest.Rule.RANKS, normal(random, 0.8), normal(random, 0))))
                .isBetween(0.91, 0.995);
        // Means of −1, 0 and 1 have a variance of 2/3, beside 1 within the groups.
        assertThat(coverage(
                        0.4,
                        random -> GroupTest.independent(
                                GroupTest.Rule.MEANS, normal(random, -1), normal(random, 0), normal(random, 1))))
                .isBetween(0.91, 0.99);
    }

    @Test
    void cramersVOfATwoByTwoTableIsPhi() {
        Effect effect = GroupTest.ofCounts(new long[][] {{30, 10}, {10, 30}})
                .orElseThrow()
                .effect();
        assertThat(effect.value()).isCloseTo(0.5, within(1e-12));
        assertThat(effect.interval().low()).isCloseTo(0.5 - 1.96 / Math.sqrt(80), within(1e-3));
    }

    @Test
    void threeConditionsOfYesOrNoGiveCochransQ() {
        int[][] answers = {{1, 1, 1, 1, 0}, {1, 0, 1, 0, 0}, {0, 0, 1, 0, 0}};
        // 2 (3 × 21 − 7²) / (3 × 7 − 15), from the totals by condition and by person
        assertThat(GroupTest.ofPairedCategories(answers, 2)
                        .orElseThrow()
                        .result()
                        .statistic())
                .isCloseTo(28 / 6.0, within(1e-9));
    }

    @Test
    void mediationFindsAPlantedChainAlsoBehindAnOrdinalOutcome() {
        Random random = new Random(1);
        double[] x = random.doubles(2000).map(unused -> random.nextGaussian()).toArray();
        double[] m = Arrays.stream(x)
                .map(value -> 0.6 * value + 0.8 * random.nextGaussian())
                .toArray();
        double[] y = Arrays.stream(m)
                .map(value -> 0.8 * value + 0.6 * random.nextGaussian())
                .toArray();
        double[] levels = Arrays.stream(y)
                .map(value -> value < 0 ? 0 : value < 1 ? 1 : 20)
                .toArray();
        for (boolean ordinal : new boolean[] {false, true}) {
            Mediation found = Mediation.fit(x, m, ordinal ? levels : y, ordinal, 100, 1, Progress.NONE)
                    .orElseThrow();
            assertThat(found.indirect().estimate()).isCloseTo(0.48, within(0.06));
            assertThat(found.indirect().interval().contains(0)).isFalse();
            assertThat(found.direct().estimate()).isCloseTo(0, within(0.08));
        }
        assertThat(Mediation.fit(x, x, y, false, 100, 1, Progress.NONE)).isEmpty();
    }

    private static double coverage(double truth, Function<Random, Optional<GroupTest>> study) {
        Random random = new Random(1);
        return IntStream.range(0, STUDIES)
                        .filter(i -> study.apply(random)
                                .orElseThrow()
                                .effect()
                                .interval()
                                .contains(truth))
                        .count()
                / (double) STUDIES;
    }

    private static double[] normal(Random random, double mean) {
        return DoubleStream.generate(() -> mean + random.nextGaussian())
                .limit(20)
                .toArray();
    }
}
