package vigil.stats;

import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** A test's name as a reader knows it, its statistic as SciPy reports it, and its p-value. */
public record TestResult(String test, double statistic, double pValue) {
    static Optional<TestResult> ifDefined(String test, double statistic, double pValue) {
        return Double.isFinite(statistic) && Double.isFinite(pValue)
                ? Optional.of(new TestResult(test, statistic, Math.min(1, pValue)))
                : Optional.empty();
    }

    static Optional<TestResult> chiSquared(String test, double statistic, int freedom) {
        return Double.isFinite(statistic)
                ? ifDefined(test, statistic, ChiSquaredDistribution.of(freedom).survivalProbability(statistic))
                : Optional.empty();
    }
}
