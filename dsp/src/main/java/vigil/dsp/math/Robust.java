package vigil.dsp.math;

/** Statistics that outliers barely move. All skip NaN, return NaN when no value is left, and leave the input as it is. */
public final class Robust {
    /** Scales a median absolute deviation to the standard deviation of a normal distribution. */
    private static final double SD_PER_MAD = 1.4826;

    private Robust() {}

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    public static double median(float[] values) {
        return median(widen(values));
    }

    /** For inner loops: allocates nothing, but reorders the values, which must hold no NaN. */
    public static double medianInPlace(double[] values) {
        return interpolate(values, values.length, (values.length - 1) / 2.0);
    }

    /** Interpolates the sorted values at index {@code share * (n - 1)}, as NumPy does. */
    public static double quantile(double[] values, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a quantile lies from 0 to 1, not at " + share);
        }
        double[] scratch = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                scratch[count++] = value;
            }
        }
        return count == 0 ? Double.NaN : interpolate(scratch, count, share * (count - 1));
    }

    public static double quantile(float[] values, double share) {
        return quantile(widen(values), share);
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
        return mad(widen(values));
    }

    /** 1.4826 × MAD. */
    public static double standardDeviation(double[] values) {
        return SD_PER_MAD * mad(values);
    }

    public static double standardDeviation(float[] values) {
        return standardDeviation(widen(values));
    }

    private static double interpolate(double[] values, int count, double index) {
        int below = (int) index;
        select(values, count, below);
        if (index == below) {
            return values[below];
        }
        double next = values[below + 1];
        for (int i = below + 2; i < count; i++) {
            if (values[i] < next) {
                next = values[i];
            }
        }
        return next == values[below] ? next : values[below] + (index - below) * (next - values[below]);
    }

    /** Hoare's selection: puts the value of that rank in its place, with none smaller after it. */
    private static void select(double[] values, int count, int rank) {
        int low = 0;
        int high = count - 1;
        long scramble = 1;
        while (low < high) {
            // A scattered pivot keeps periodic and sorted signals from taking quadratic time.
            scramble = scramble * 6364136223846793005L + 1442695040888963407L;
            double pivot = values[low + (int) ((scramble >>> 33) % (high - low + 1))];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            if (right < rank) {
                low = left;
            }
            if (rank < left) {
                high = right;
            }
        }
    }

    private static double[] widen(float[] values) {
        double[] wide = new double[values.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = values[i];
        }
        return wide;
    }
}
