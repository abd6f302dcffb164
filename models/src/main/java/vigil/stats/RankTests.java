package vigil.stats;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** Tests on ranks. They switch from exact to asymptotic p-values where SciPy does. All-equal values give no result. */
public final class RankTests {
    private static final int EXACT_GROUP_SIZE = 8;
    private static final int EXACT_TOTAL_SIZE = 500;
    private static final int EXACT_PAIRS = 50;
    private static final int ENUMERATED_PAIRS = 13;
    private static final String WILCOXON = "Wilcoxon signed-rank";

    private RankTests() {}

    /** The statistic is U of the first group. */
    public static Optional<TestResult> mannWhitney(double[] a, double[] b) {
        double[] all = Sample.joined(a, b);
        if (a.length == 0 || b.length == 0 || Sample.isConstant(all)) {
            return Optional.empty();
        }
        boolean exact = Math.min(a.length, b.length) <= EXACT_GROUP_SIZE
                && all.length <= EXACT_TOTAL_SIZE
                && Sample.tieTerm(all) == 0;
        MannWhitneyUTest.Result result = MannWhitneyUTest.withDefaults()
                .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .test(a, b);
        return TestResult.ifDefined("Mann-Whitney U", result.getStatistic(), result.getPValue());
    }

    /** Whether paired differences centre on zero. Zeros are dropped; the statistic is the smaller rank sum. */
    public static Optional<TestResult> wilcoxon(double[] differences) {
        double[] moved = Arrays.stream(differences).filter(d -> d != 0).toArray();
        if (moved.length == 0) {
            return Optional.empty();
        }
        double[] sizes = Arrays.stream(moved).map(Math::abs).toArray();
        boolean exact = moved.length == differences.length && moved.length <= EXACT_PAIRS && Sample.tieTerm(sizes) == 0;
        WilcoxonSignedRankTest.Result result = WilcoxonSignedRankTest.withDefaults()
                .with(exact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .with(ContinuityCorrection.DISABLED)
                .test(moved);
        double smaller =
                Math.min(result.getStatistic(), moved.length * (moved.length + 1.0) / 2 - result.getStatistic());
        boolean enumerate = !exact && differences.length <= ENUMERATED_PAIRS;
        return TestResult.ifDefined(
                WILCOXON, smaller, enumerate ? overAllSigns(Sample.ranks(sizes), smaller) : result.getPValue());
    }

    public static Optional<TestResult> kruskalWallis(double[]... groups) {
        double[] all = Sample.joined(groups);
        if (groups.length < 2 || Sample.isConstant(all) || Arrays.stream(groups).anyMatch(g -> g.length == 0)) {
            return Optional.empty();
        }
        double[] ranks = Sample.ranks(all);
        double n = all.length;
        double spread = 0;
        int start = 0;
        for (double[] group : groups) {
            double offset = Arrays.stream(ranks, start, start + group.length).sum() / group.length - (n + 1) / 2;
            spread += group.length * offset * offset;
            start += group.length;
        }
        double h = 12 * spread / (n * (n + 1)) / (1 - Sample.tieTerm(all) / (n * n * n - n));
        return TestResult.chiSquared("Kruskal-Wallis", h, groups.length - 1);
    }

    /** Each argument is one condition, holding one value a person, in the same order. */
    public static Optional<TestResult> friedman(double[]... conditions) {
        int k = conditions.length;
        int people = k < 2 ? 0 : conditions[0].length;
        double[] offsets = new double[k];
        double ties = 0;
        for (int person = 0; person < people; person++) {
            double[] own = new double[k];
            for (int c = 0; c < k; c++) {
                own[c] = conditions[c][person];
            }
            double[] ranks = Sample.ranks(own);
            Arrays.setAll(offsets, c -> offsets[c] + ranks[c] - (k + 1) / 2.0);
            ties += Sample.tieTerm(own);
        }
        double spread = Arrays.stream(offsets).map(offset -> offset * offset).sum();
        double statistic = 12 * spread / ((double) people * k * (k + 1) - ties / (k - 1));
        return people < 2 ? Optional.empty() : TestResult.chiSquared("Friedman", statistic, k - 1);
    }

    /** With few pairs and ties the normal approximation is poor, and every pattern of signs can be tried. */
    private static double overAllSigns(double[] ranks, double smallerSum) {
        int asSmall = 0;
        for (int signs = 0; signs < 1 << ranks.length; signs++) {
            double sum = 0;
            for (int i = 0; i < ranks.length; i++) {
                sum += ((signs >> i) & 1) * ranks[i];
            }
            asSmall += sum <= smallerSum ? 1 : 0;
        }
        return 2.0 * asSmall / (1 << ranks.length);
    }
}
