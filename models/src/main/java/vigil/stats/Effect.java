package vigil.stats;

/** The size of a difference, by the name of its measure. Between two groups it is positive when the first is higher. */
public record Effect(String measure, double value, Interval interval) {
    /** Over the pooled standard deviation, with Hedges and Olkin's (1985) standard error. */
    static Effect cohensD(double t, int first, int second) {
        double inverseSize = 1.0 / first + 1.0 / second;
        double d = t * Math.sqrt(inverseSize);
        return new Effect("Cohen's d", d, Interval.around(d, Math.sqrt(inverseSize + d * d / (2 * (first + second)))));
    }

    static Effect cohensDz(double t, int pairs) {
        double d = t / Math.sqrt(pairs);
        return new Effect("Cohen's dz", d, Interval.around(d, Math.sqrt((1 + d * d / 2) / pairs)));
    }

    static Effect rankBiserial(double u, int first, int second) {
        double auc = u / first / second;
        return signed("rank-biserial r", auc, Interval.ofAuc(auc, first, second));
    }

    /** From the share of all ranks that the positive differences hold. */
    static Effect pairedRankBiserial(double share, int pairs) {
        return signed("rank-biserial r", share, Interval.ofShare(share, 1.5 * pairs * (pairs + 1) / (2 * pairs + 1)));
    }

    static Effect etaSquared(double f, int groups, int cases) {
        double between = f * (groups - 1);
        Interval shift = Noncentrality.ofF(f, groups - 1, cases - groups);
        return new Effect(
                "eta squared",
                between / (between + cases - groups),
                new Interval(shift.low() / (shift.low() + cases), shift.high() / (shift.high() + cases)));
    }

    /** A chi-squared statistic as a share of the highest that it can reach. */
    static Effect shareOfMaximum(String measure, double statistic, int freedom, double maximum) {
        Interval shift = Noncentrality.ofChiSquared(statistic, freedom);
        return new Effect(
                measure,
                statistic / maximum,
                new Interval(Math.min(1, shift.low() / maximum), Math.min(1, shift.high() / maximum)));
    }

    Effect squareRoot() {
        return new Effect(
                measure, Math.sqrt(value), new Interval(Math.sqrt(interval.low()), Math.sqrt(interval.high())));
    }

    private static Effect signed(String measure, double share, Interval interval) {
        return new Effect(measure, 2 * share - 1, new Interval(2 * interval.low() - 1, 2 * interval.high() - 1));
    }
}
