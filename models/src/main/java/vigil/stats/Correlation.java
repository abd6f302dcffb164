package vigil.stats;

import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/** A correlation coefficient with its two-sided p-value. Fewer than three pairs, or a constant side, give none. */
public record Correlation(Method method, double coefficient, double pValue, int pairs) {
    public enum Method {
        PEARSON,
        SPEARMAN
    }

    public static Optional<Correlation> pearson(double[] x, double[] y) {
        return of(Method.PEARSON, x, y);
    }

    public static Optional<Correlation> spearman(double[] x, double[] y) {
        return of(Method.SPEARMAN, Sample.ranks(x), Sample.ranks(y));
    }

    /** By Fisher's z, with Bonett and Wright's (2000) wider error for ranks. It needs four pairs. */
    public Optional<Interval> interval() {
        if (pairs < 4 || Math.abs(coefficient) == 1) {
            return Optional.empty();
        }
        double variance = (method == Method.SPEARMAN ? 1 + coefficient * coefficient / 2 : 1) / (pairs - 3);
        Interval z = Interval.around(0.5 * Math.log((1 + coefficient) / (1 - coefficient)), Math.sqrt(variance));
        return Optional.of(new Interval(Math.tanh(z.low()), Math.tanh(z.high())));
    }

    private static Optional<Correlation> of(Method method, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " values paired with " + y.length);
        }
        if (x.length < 3 || Sample.isConstant(x) || Sample.isConstant(y)) {
            return Optional.empty();
        }
        double r = coefficient(x, y);
        int freedom = x.length - 2;
        double t = Math.abs(r) * Math.sqrt(freedom / (1 - r * r));
        double p = Double.isFinite(t) ? 2 * TDistribution.of(freedom).survivalProbability(t) : 0;
        return Double.isNaN(r) ? Optional.empty() : Optional.of(new Correlation(method, r, p, x.length));
    }

    static double coefficient(double[] x, double[] y) {
        double meanX = Sample.mean(x);
        double meanY = Sample.mean(y);
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            xy += (x[i] - meanX) * (y[i] - meanY);
            xx += (x[i] - meanX) * (x[i] - meanX);
            yy += (y[i] - meanY) * (y[i] - meanY);
        }
        return Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
    }
}
