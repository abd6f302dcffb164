package vigil.stats;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The Shapiro-Wilk test, by Royston's (1995) approximations of its weights and of the distribution of W. */
public final class Normality {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double ALPHA = 0.05;
    private static final double[] LAST_WEIGHT = {0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056};
    private static final double[] NEXT_WEIGHT = {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633};

    /** Selection inside permuted folds tests the same few sizes a million times. */
    private static final Map<Integer, double[]> WEIGHTS = new ConcurrentHashMap<>();

    private Normality() {}

    /** Needs three values that are not all equal. */
    public static Optional<TestResult> shapiroWilk(double[] values) {
        if (values.length < 3 || Sample.isConstant(values)) {
            return Optional.empty();
        }
        double[] sorted = Sample.sorted(values);
        double r = Correlation.coefficient(sorted, WEIGHTS.computeIfAbsent(sorted.length, Normality::weights));
        return TestResult.ifDefined("Shapiro-Wilk", r * r, pValue(r * r, sorted.length));
    }

    /** Whether the test can be made and does not reject at 5%. */
    public static boolean plausible(double[] values) {
        return shapiroWilk(values).filter(test -> test.pValue() >= ALPHA).isPresent();
    }

    private static double[] weights(int n) {
        if (n == 3) {
            return new double[] {-Math.sqrt(0.5), 0, Math.sqrt(0.5)};
        }
        double[] scores = new double[n];
        Arrays.setAll(scores, i -> NORMAL.inverseCumulativeProbability((i + 0.625) / (n + 0.25)));
        double squares = Arrays.stream(scores).map(m -> m * m).sum();
        double[] weights = new double[n];
        int corrected = n > 5 ? 2 : 1;
        double innerSquares = squares;
        double innerShare = 1;
        for (int i = 0; i < corrected; i++) {
            double score = scores[n - 1 - i];
            double weight =
                    score / Math.sqrt(squares) + polynomial(1 / Math.sqrt(n), i == 0 ? LAST_WEIGHT : NEXT_WEIGHT);
            weights[n - 1 - i] = weight;
            weights[i] = -weight;
            innerSquares -= 2 * score * score;
            innerShare -= 2 * weight * weight;
        }
        for (int i = corrected; i < n - corrected; i++) {
            weights[i] = scores[i] * Math.sqrt(innerShare / innerSquares);
        }
        return weights;
    }

    private static double pValue(double w, int n) {
        if (n == 3) {
            return Math.max(0, 6 / Math.PI * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
        }
        double y = Math.log(1 - w);
        if (n > 11) {
            double size = Math.log(n);
            double mean = polynomial(size, -1.5861, -0.31082, -0.083751, 0.0038915);
            return NORMAL.survivalProbability((y - mean) / Math.exp(polynomial(size, -0.4803, -0.082676, 0.0030302)));
        }
        double limit = polynomial(n, -2.273, 0.459);
        double mean = polynomial(n, 0.5440, -0.39978, 0.025054, -6.714e-4);
        double deviation = Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
        return y >= limit ? 0 : NORMAL.survivalProbability((-Math.log(limit - y) - mean) / deviation);
    }

    private static double polynomial(double x, double... ascending) {
        double value = 0;
        for (int i = ascending.length - 1; i >= 0; i--) {
            value = value * x + ascending[i];
        }
        return value;
    }
}
