package vigil.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.inference.DataDispersion;
import org.apache.commons.statistics.inference.OneWayAnova;
import org.apache.commons.statistics.inference.SignificanceResult;
import org.apache.commons.statistics.inference.TTest;

/** Tests of means, for roughly normal values. A group of one, or no spread at all, gives no result. */
public final class MeanTests {
    private static final TTest POOLED = TTest.withDefaults().with(DataDispersion.HOMOSCEDASTIC);

    private MeanTests() {}

    /** Student's test, with pooled variance. */
    public static Optional<TestResult> student(double[] a, double[] b) {
        return testable(a, b) ? named("t test", POOLED.test(a, b)) : Optional.empty();
    }

    /** Student's test from the figures that a paper prints. */
    public static Optional<TestResult> student(
            double meanA, double sdA, int countA, double meanB, double sdB, int countB) {
        return named("t test", POOLED.test(meanA, sdA * sdA, countA, meanB, sdB * sdB, countB));
    }

    public static Optional<TestResult> welch(double[] a, double[] b) {
        return testable(a, b) ? named("Welch t test", TTest.withDefaults().test(a, b)) : Optional.empty();
    }

    /** Whether the mean of paired differences is zero. */
    public static Optional<TestResult> paired(double[] differences) {
        return testable(differences)
                ? named("paired t test", TTest.withDefaults().test(differences))
                : Optional.empty();
    }

    public static Optional<TestResult> anova(double[]... groups) {
        return testable(groups) ? named("ANOVA", OneWayAnova.withDefaults().test(List.of(groups))) : Optional.empty();
    }

    private static boolean testable(double[]... groups) {
        return Arrays.stream(groups).allMatch(group -> group.length >= 2)
                && !Arrays.stream(groups).allMatch(Sample::isConstant);
    }

    private static Optional<TestResult> named(String test, SignificanceResult result) {
        return TestResult.ifDefined(test, result.getStatistic(), result.getPValue());
    }
}
