package vigil.stats;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The noncentralities under which a statistic is not surprising: intervals for effects over several groups (Steiger 2004). */
final class Noncentrality {
    private static final BrentSolver SOLVER = new BrentSolver(1e-6, 1e-6, 1e-9);
    private static final double POISSON_DEVIATIONS = 7;

    /** Beyond this the sums grow long, and the statistic is as good as normal. */
    private static final double LARGE = 1e4;

    private Noncentrality() {}

    static Interval ofChiSquared(double statistic, int freedom) {
        return statistic > LARGE
                ? Interval.around(statistic, 2 * Math.sqrt(statistic))
                : interval(statistic, extra -> RegularizedGamma.P.value(freedom / 2.0 + extra, statistic / 2));
    }

    static Interval ofF(double f, int between, int within) {
        double shift = f * between;
        double x = shift / (shift + within);
        if (shift > LARGE) {
            Interval wide = Interval.around(Math.log(shift), Math.sqrt(4 / shift + 2.0 / within));
            return new Interval(Math.exp(wide.low()), Math.exp(wide.high()));
        }
        return interval(shift, extra -> RegularizedBeta.value(x, between / 2.0 + extra, within / 2.0));
    }

    private static Interval interval(double roughShift, IntToDoubleFunction centralProbability) {
        DoubleUnaryOperator probability = shift -> poissonMixture(shift / 2, centralProbability);
        return new Interval(shiftAt(0.975, probability, roughShift), shiftAt(0.025, probability, roughShift));
    }

    private static double shiftAt(double level, DoubleUnaryOperator probability, double roughShift) {
        if (probability.applyAsDouble(0) <= level) {
            return 0;
        }
        double beyond = roughShift + 10;
        while (probability.applyAsDouble(beyond) > level) {
            beyond *= 2;
        }
        return SOLVER.findRoot(shift -> probability.applyAsDouble(shift) - level, 0, beyond);
    }

    private static double poissonMixture(double mean, IntToDoubleFunction term) {
        if (mean == 0) {
            return term.applyAsDouble(0);
        }
        PoissonDistribution weights = PoissonDistribution.of(mean);
        double reach = POISSON_DEVIATIONS * (Math.sqrt(mean) + 1);
        double sum = 0;
        for (int k = (int) Math.max(0, mean - reach); k <= mean + reach; k++) {
            sum += weights.probability(k) * term.applyAsDouble(k);
        }
        return sum;
    }
}
