package vigil.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.BinomialTest;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.SignificanceResult;

/** Tests on counts of categories. */
public final class CountTests {
    private CountTests() {}

    /** Pearson's test without continuity correction. Empty rows and columns do not count. */
    public static Optional<TestResult> chiSquare(long[][] table) {
        long[][] filled = withoutEmptyLines(table);
        if (filled.length < 2 || filled[0].length < 2) {
            return Optional.empty();
        }
        SignificanceResult result = ChiSquareTest.withDefaults().test(filled);
        return TestResult.ifDefined("chi-square", result.getStatistic(), result.getPValue());
    }

    /** The exact test for paired yes-or-no answers, from the pairs that changed one way and the other. */
    public static Optional<TestResult> mcNemar(int oneWay, int otherWay) {
        if (oneWay + otherWay == 0) {
            return Optional.empty();
        }
        double p =
                BinomialTest.withDefaults().test(oneWay + otherWay, oneWay, 0.5).getPValue();
        return TestResult.ifDefined("McNemar", Math.min(oneWay, otherWay), p);
    }

    /** Bowker's test that pairs change as often from one category to another as back. */
    static Optional<TestResult> bowker(long[][] pairs) {
        double statistic = 0;
        for (int from = 0; from < pairs.length; from++) {
            for (int to = 0; to < from; to++) {
                double excess = (double) pairs[from][to] - pairs[to][from];
                statistic += excess * excess / Math.max(1, pairs[from][to] + pairs[to][from]);
            }
        }
        return TestResult.chiSquared("McNemar-Bowker", statistic, pairs.length * (pairs.length - 1) / 2);
    }

    static long[][] withoutEmptyLines(long[][] table) {
        int[] columns = IntStream.range(0, table.length == 0 ? 0 : table[0].length)
                .filter(column -> Arrays.stream(table).anyMatch(row -> row[column] > 0))
                .toArray();
        return Arrays.stream(table)
                .filter(row -> Arrays.stream(row).sum() > 0)
                .map(row -> Arrays.stream(columns).mapToLong(c -> row[c]).toArray())
                .toArray(long[][]::new);
    }
}
