package vigil.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vigil.dsp.math.Rows;

/** The test that suits some groups, with the effect size that belongs to it. */
public final class GroupTest {
    /** Which family of tests to take. */
    public enum Rule {
        /** Tests of means when Shapiro-Wilk finds every group normal, else tests of ranks. */
        NORMALITY,
        /** As {@link #NORMALITY}, but two groups need not have the same variance. */
        WELCH,
        MEANS,
        RANKS;

        boolean takesMeans(double[]... samples) {
            return this == MEANS || (this != RANKS && Arrays.stream(samples).allMatch(Normality::plausible));
        }
    }

    private final TestResult result;

    /** Its interval can cost more than the test, and a search for markers needs only the test. */
    private final Supplier<Effect> effect;

    private GroupTest(TestResult result, Supplier<Effect> effect) {
        this.result = result;
        this.effect = effect;
    }

    public TestResult result() {
        return result;
    }

    public Effect effect() {
        return effect.get();
    }

    /** Two or more groups of different people. */
    public static Optional<GroupTest> independent(Rule rule, double[]... groups) {
        boolean means = rule.takesMeans(groups);
        if (groups.length == 2) {
            return means ? ofMeans(rule, groups[0], groups[1]) : ofRanks(groups[0], groups[1]);
        }
        int k = groups.length;
        int cases = Arrays.stream(groups).mapToInt(group -> group.length).sum();
        return means
                ? MeanTests.anova(groups).map(f -> new GroupTest(f, () -> Effect.etaSquared(f.statistic(), k, cases)))
                : RankTests.kruskalWallis(groups).map(h -> share(h, "epsilon squared", k - 1, cases - 1));
    }

    /** Each condition holds one value a person, in the same order. More than two are always compared by ranks. */
    public static Optional<GroupTest> paired(Rule rule, double[]... conditions) {
        int people = conditions[0].length;
        int freedom = conditions.length - 1;
        if (conditions.length > 2) {
            return RankTests.friedman(conditions).map(test -> share(test, "Kendall's W", freedom, people * freedom));
        }
        double[] differences = new double[people];
        Arrays.setAll(differences, i -> conditions[0][i] - conditions[1][i]);
        return rule.takesMeans(differences)
                ? MeanTests.paired(differences).map(t -> new GroupTest(t, () -> Effect.cohensDz(t.statistic(), people)))
                : RankTests.wilcoxon(differences).map(test -> new GroupTest(test, () -> signedRanks(differences)));
    }

    /** Counts of different people, by group and category. */
    public static Optional<GroupTest> ofCounts(long[][] counts) {
        long[][] table = CountTests.withoutEmptyLines(counts);
        return CountTests.chiSquare(table).map(test -> {
            double maximum = (double) total(table) * (Math.min(table.length, table[0].length) - 1);
            int freedom = (table.length - 1) * (table[0].length - 1);
            return new GroupTest(
                    test,
                    () -> Effect.shareOfMaximum("Cramér's V", test.statistic(), freedom, maximum)
                            .squareRoot());
        });
    }

    /**
     * Each condition holds one category a person, numbered from 0. More than two conditions are compared in how often
     * the commonest category occurs (Cochran's Q).
     */
    public static Optional<GroupTest> ofPairedCategories(int[][] conditions, int categories) {
        if (conditions.length > 2) {
            double[] totals = new double[categories];
            Arrays.stream(conditions).flatMapToInt(Arrays::stream).forEach(category -> totals[category]++);
            int commonest = Rows.highestAt(totals);
            double[][] hits = Arrays.stream(conditions)
                    .map(own -> Arrays.stream(own)
                            .mapToDouble(category -> category == commonest ? 1 : 0)
                            .toArray())
                    .toArray(double[][]::new);
            // On yes-or-no answers Friedman's statistic is Cochran's.
            return paired(Rule.RANKS, hits)
                    .map(test -> new GroupTest(
                            new TestResult("Cochran's Q", test.result.statistic(), test.result.pValue()), test.effect));
        }
        long[][] pairs = new long[categories][categories];
        for (int person = 0; person < conditions[0].length; person++) {
            pairs[conditions[0][person]][conditions[1][person]]++;
        }
        return ofPairedCounts(pairs);
    }

    /** Counts of people by their category in one condition and in the other. The effect is the share that changed. */
    private static Optional<GroupTest> ofPairedCounts(long[][] pairs) {
        long people = total(pairs);
        long changed = people
                - IntStream.range(0, pairs.length).mapToLong(i -> pairs[i][i]).sum();
        if (changed == 0) {
            return Optional.empty();
        }
        double share = (double) changed / people;
        return (pairs.length == 2 ? CountTests.mcNemar((int) pairs[0][1], (int) pairs[1][0]) : CountTests.bowker(pairs))
                .map(test -> new GroupTest(
                        test, () -> new Effect("share changed", share, Interval.ofShare(share, (double) people))));
    }

    private static Optional<GroupTest> ofMeans(Rule rule, double[] a, double[] b) {
        return MeanTests.student(a, b)
                .map(student -> new GroupTest(
                        rule == Rule.WELCH ? MeanTests.welch(a, b).orElseThrow() : student,
                        () -> Effect.cohensD(student.statistic(), a.length, b.length)));
    }

    private static Optional<GroupTest> ofRanks(double[] a, double[] b) {
        return RankTests.mannWhitney(a, b)
                .map(u -> new GroupTest(u, () -> Effect.rankBiserial(u.statistic(), a.length, b.length)));
    }

    private static GroupTest share(TestResult test, String measure, int freedom, int maximum) {
        return new GroupTest(test, () -> Effect.shareOfMaximum(measure, test.statistic(), freedom, maximum));
    }

    private static Effect signedRanks(double[] differences) {
        double[] moved = Arrays.stream(differences).filter(d -> d != 0).toArray();
        double[] ranks = Sample.ranks(Arrays.stream(moved).map(Math::abs).toArray());
        double positive = IntStream.range(0, moved.length)
                .mapToDouble(i -> moved[i] > 0 ? ranks[i] : 0)
                .sum();
        return Effect.pairedRankBiserial(positive / Arrays.stream(ranks).sum(), moved.length);
    }

    private static long total(long[][] table) {
        return Arrays.stream(table).flatMapToLong(Arrays::stream).sum();
    }
}
