package vigil.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are SciPy 1.10's and statsmodels 0.13's unless a test says otherwise. */
class SignificanceTest {
    private static final double[] A = {1.2, 3.4, 2.2, 5.1, 0.3, 2.9, 4.4, 3.1, 2.0, 9.5, 1.7, 2.6, 3.3, 0.9};
    private static final double[] B = {2.3, 4.1, 6.05, 5.3, 3.8, 2.9, 7.4, 4.9, 3.5, 6.1, 5.5, 4.0, 3.0, 5.8};
    private static final double[] C = {1, 5, 2, 5, 3, 2.9, 8, 4, 4, 7, 1, 2, 6, 3};
    private static final double[] DIFFERENCES =
            IntStream.range(0, A.length).mapToDouble(i -> A[i] - B[i]).toArray();

    @Test
    void testsOfMeansAgreeWithSciPy() {
        check(MeanTests.student(A, B), -2.17413522, 0.03898504);
        check(MeanTests.welch(A, B), -2.17413522, 0.04059161);
        check(MeanTests.paired(DIFFERENCES), -2.72872040, 0.01722382);
        check(MeanTests.anova(A, B, C), 2.17927658, 0.12670729);
    }

    @Test
    void rankTestsAgreeWithSciPyWithTiesAndInSmallSamples() {
        check(RankTests.mannWhitney(A, B), 40.5, 0.00880907);
        check(RankTests.mannWhitney(first(5, A), first(5, B)), 4, 0.09523810);
        check(RankTests.wilcoxon(DIFFERENCES), 11, 0.01590644);
        check(RankTests.wilcoxon(first(5, DIFFERENCES)), 0, 0.0625);
        check(RankTests.kruskalWallis(A, B, C), 6.47646097, 0.03923326);
        check(RankTests.friedman(A, B, C), 4.76923077, 0.09212441);
    }

    @Test
    void fourTiedPairsCanNeverBeSignificant() {
        check(RankTests.wilcoxon(new double[] {1, 1, 1, 1}), 0, 2.0 / 16);
    }

    @Test
    void shapiroWilkAgreesWithSciPyInEachRangeOfSizes() {
        check(Normality.shapiroWilk(first(3, A)), 0.9972530, 0.8998545);
        check(Normality.shapiroWilk(first(5, A)), 0.9771224, 0.9186710);
        check(Normality.shapiroWilk(first(10, A)), 0.8818975, 0.1371969);
        check(Normality.shapiroWilk(A), 0.8473191, 0.0204286);
    }

    @Test
    void correlationsAgreeWithSciPy() {
        Correlation pearson = Correlation.pearson(A, B).orElseThrow();
        Correlation spearman = Correlation.spearman(A, C).orElseThrow();
        Interval interval = pearson.interval().orElseThrow();
        assertThat(new double[] {pearson.coefficient(), pearson.pValue(), interval.low(), interval.high()})
                .containsExactly(new double[] {0.40019919, 0.15622418, -0.16552814, 0.76775544}, within(1e-7));
        assertThat(new double[] {spearman.coefficient(), spearman.pValue()})
                .containsExactly(new double[] {0.74697273, 0.00214100}, within(1e-7));
    }

    @Test
    void adjustedPValuesKeepTheirOrder() {
        assertThat(FalseDiscovery.adjust(new double[] {.01, .04, .03, .5, .002}))
                .containsExactly(new double[] {.025, .05, .05, .5, .01}, within(1e-12));
    }

    @Test
    void reproducesThePapersPrintedValues() {
        assertThat(chiSquare(new long[][] {{22, 0, 3}, {7, 23, 65}}).statistic())
                .isCloseTo(70.42, within(0.005));
        assertThat(chiSquare(new long[][] {{22, 0, 3}, {13, 27, 55}}).statistic())
                .isCloseTo(53.21, within(0.005));
        assertThat(chiSquare(new long[][] {{12, 16}, {17, 13}}).pValue()).isCloseTo(0.2932, within(5e-5));
        assertThat(chiSquare(new long[][] {{19, 21}, {10, 8}}).pValue()).isCloseTo(0.5703, within(5e-5));
        assertThat(MeanTests.student(47.32, 17.71, 28, 42.1, 14.17, 30)
                        .orElseThrow()
                        .pValue())
                .isCloseTo(0.2189, within(5e-5));
    }

    @Test
    void mcNemarIsTheBinomialTestOfTheChangedPairs() {
        check(CountTests.mcNemar(1, 5), 1, 2 * (1 + 6) / 64.0);
    }

    @Test
    void valuesWithoutSpreadGiveNoResult() {
        double[] same = {2, 2, 2, 2};
        assertThat(MeanTests.student(same, same)).isEmpty();
        assertThat(RankTests.mannWhitney(same, same)).isEmpty();
        assertThat(RankTests.friedman(same, same, same)).isEmpty();
        assertThat(RankTests.wilcoxon(new double[4])).isEmpty();
        assertThat(Correlation.spearman(same, first(4, A))).isEmpty();
        assertThat(CountTests.chiSquare(new long[][] {{3, 0}, {4, 0}})).isEmpty();
    }

    private static TestResult chiSquare(long[][] table) {
        return CountTests.chiSquare(table).orElseThrow();
    }

    private static double[] first(int count, double[] values) {
        return Arrays.copyOf(values, count);
    }

    private static void check(Optional<TestResult> result, double statistic, double pValue) {
        TestResult test = result.orElseThrow();
        assertThat(new double[] {test.statistic(), test.pValue()})
                .as(test.test())
                .containsExactly(new double[] {statistic, pValue}, within(1e-5));
    }
}
