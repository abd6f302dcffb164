package vigil.dsp.markers;

import vigil.dsp.math.Robust;

/** The reduction over epochs of Engemann et al. (2018). */
public final class TrimmedMean {
    private TrimmedMean() {}

    /** Drops a tenth of the values, rounded down, at each end. There is at least one value, and none is NaN. */
    public static double of(double[] values) {
        int dropped = values.length / 10;
        double share = dropped / Math.max(1.0, values.length - 1);
        double low = Robust.quantile(values, share);
        double high = Robust.quantile(values, 1 - share);
        // Held to the two cuts, each dropped value adds just its cut, so nothing has to be sorted.
        double sum = 0;
        for (double value : values) {
            sum += Math.min(high, Math.max(low, value));
        }
        return (sum - dropped * (low + high)) / (values.length - 2 * dropped);
    }
}
