package vigil.dsp.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Statistics that outliers barely move. All skip NaN, return NaN when no value is left, and leave the input as it is. */
public final class Robust {
    /** Scales a median absolute deviation to the standard deviation of a normal distribution. */
    private static final double SD_PER_MAD = 1.4826;

    private Robust() {}

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    public static double median(float[] values) {
        return median(Rows.doubles(values));
    }

    /** The median of one measure of each item. */
    public static <T> double medianOf(List<T> items, ToDoubleFunction<T> measure) {
        return median(items.stream().mapToDouble(measure).toArray());
    }

    public static double medianOf(float[][] rows, ToDoubleFunction<float[]> measure) {
        return medianOf(Arrays.asList(rows), measure);
    }

    /** For inner loops: allocates nothing, but reorders the values, which must hold no NaN. */
    public static double medianInPlace(double[] values) {
        return Quantile.interpolate(values, values.length, (values.length - 1) / 2.0);
    }

    /** By {@link Quantile#LINEAR}. */
    public static double quantile(double[] values, double share) {
        return Quantile.LINEAR.of(values, share);
    }

    public static double quantile(float[] values, double share) {
        return quantile(Rows.doubles(values), share);
    }

    /** The median absolute deviation from the median, unscaled. */
    public static double mad(double[] values) {
        double median = median(values);
        double[] deviations = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            deviations[i] = Math.abs(values[i] - median);
        }
        return median(deviations);
    }

    public static double mad(float[] values) {
        return mad(Rows.doubles(values));
    }

    /** 1.4826 × MAD. */
    public static double standardDeviation(double[] values) {
        return SD_PER_MAD * mad(values);
    }

    public static double standardDeviation(float[] values) {
        return standardDeviation(Rows.doubles(values));
    }
}
