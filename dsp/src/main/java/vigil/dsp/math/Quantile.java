package vigil.dsp.math;

/** The value that a share of the values lie below. The definitions go by NumPy's names, and differ between two values. */
public enum Quantile {
    /** Interpolates the sorted values at index {@code share * (n - 1)}. NumPy's default. */
    LINEAR,
    /** The value at or just below that index, so always one that occurred. */
    LOWER,
    /** Interpolates at {@code share * n - 0.5}, as MATLAB does. */
    HAZEN;

    /** Skips NaN, returns NaN when no value is left, and leaves the input as it is. */
    public double of(double[] values, double share) {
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
        return count == 0 ? Double.NaN : interpolate(scratch, count, index(share, count));
    }

    public double of(float[] values, double share) {
        return of(Rows.doubles(values), share);
    }

    private double index(double share, int count) {
        return switch (this) {
            case LINEAR -> share * (count - 1);
            case LOWER -> Math.floor(share * (count - 1));
            case HAZEN -> Math.max(0, Math.min(count - 1, share * count - 0.5));
        };
    }

    /** Reorders the first so many values. */
    static double interpolate(double[] values, int count, double index) {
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
}
