package vigil.dsp.mvar;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Patnaik's approximation to the squared length of a zero-mean normal vector in the plane. */
final class Patnaik {
    private static final double LEVEL = 0.95;

    /**
     * The degrees of freedom lie in [1, 2], where the χ² quantile is smooth: a polynomial through this many Chebyshev
     * nodes errs by under 1e-8, and spares thousands of root searches.
     */
    private static final int NODES = 11;

    private static final double[] DEGREES = new double[NODES];
    private static final double[] DIVIDED_DIFFERENCES = new double[NODES];

    static {
        for (int i = 0; i < NODES; i++) {
            DEGREES[i] = 1.5 + 0.5 * Math.cos(Math.PI * (i + 0.5) / NODES);
            DIVIDED_DIFFERENCES[i] = ChiSquaredDistribution.of(DEGREES[i]).inverseCumulativeProbability(LEVEL);
        }
        for (int step = 1; step < NODES; step++) {
            for (int i = NODES - 1; i >= step; i--) {
                DIVIDED_DIFFERENCES[i] =
                        (DIVIDED_DIFFERENCES[i] - DIVIDED_DIFFERENCES[i - 1]) / (DEGREES[i] - DEGREES[i - step]);
            }
        }
    }

    private Patnaik() {}

    /** The 95% quantile, given the vector's covariance. */
    static double critical(double variance1, double variance2, double covariance) {
        double trace = variance1 + variance2;
        double squares = variance1 * variance1 + variance2 * variance2 + 2 * covariance * covariance;
        double degrees = trace * trace / squares;
        double quantile = 0;
        for (int i = NODES - 1; i >= 0; i--) {
            quantile = quantile * (degrees - DEGREES[i]) + DIVIDED_DIFFERENCES[i];
        }
        return squares / trace * quantile;
    }
}
