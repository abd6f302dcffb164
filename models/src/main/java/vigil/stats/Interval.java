package vigil.stats;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    static final double Z = NormalDistribution.of(0, 1).inverseCumulativeProbability(0.975);

    /** Wilson's interval of a share seen in {@code count} independent cases. It keeps a width at 0 and at 1. */
    public static Interval ofShare(double share, double count) {
        double spread = Z * Z / count;
        double centre = (share + spread / 2) / (1 + spread);
        double half = Math.sqrt(share * (1 - share) * spread + spread * spread / 4) / (1 + spread);
        return new Interval(Math.max(0, centre - half), Math.min(1, centre + half));
    }

    /** The same kind of interval for an AUC, from its variance when the classes do not differ. */
    public static Interval ofAuc(double auc, double positives, double negatives) {
        return ofShare(auc, 3 * positives * negatives / (positives + negatives + 1));
    }

    static Interval around(double value, double standardError) {
        return new Interval(value - Z * standardError, value + Z * standardError);
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
