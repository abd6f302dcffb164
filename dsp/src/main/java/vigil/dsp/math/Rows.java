package vigil.dsp.math;

/** Arithmetic on rows of samples, in loop shapes that the JIT turns into vector instructions. */
public final class Rows {
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private Rows() {}

    /** Adds {@code weight * source} to {@code target}, from one index up to another. */
    public static void addScaled(float[] target, float weight, float[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += weight * source[i];
        }
    }

    /** The weighted sum of equally long rows. */
    public static float[] mix(double[] weights, float[][] rows) {
        float[] mixed = new float[rows[0].length];
        int row = 0;
        for (; row + 4 <= rows.length; row += 4) {
            addFour(mixed, weights, rows, row);
        }
        for (; row < rows.length; row++) {
            addScaled(mixed, (float) weights[row], rows[row], 0, mixed.length);
        }
        return mixed;
    }

    /** A new row. */
    public static float[] minus(float[] row, float[] other) {
        float[] difference = row.clone();
        addScaled(difference, -1, other, 0, row.length);
        return difference;
    }

    /** Four rows in one pass spare three loads and stores of the target. */
    private static void addFour(float[] target, double[] weights, float[][] rows, int first) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float ofA = (float) weights[first];
        float ofB = (float) weights[first + 1];
        float ofC = (float) weights[first + 2];
        float ofD = (float) weights[first + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] = target[i] + ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
        }
    }

    public static double dot(float[] first, float[] second, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            even += first[i] * second[i] + first[i + 2] * second[i + 2];
            odd += first[i + 1] * second[i + 1] + first[i + 3] * second[i + 3];
        }
        for (; i < to; i++) {
            even += first[i] * second[i];
        }
        return even + odd;
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The index of the highest value; the first of equals. */
    public static int highestAt(double[] values) {
        int highest = 0;
        for (int i = 1; i < values.length; i++) {
            highest = values[i] > values[highest] ? i : highest;
        }
        return highest;
    }

    public static double mean(float[] row, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += row[i];
        }
        return sum / (to - from);
    }

    public static double rms(float[] row, int from, int to) {
        return Math.sqrt(dot(row, row, from, to) / (to - from));
    }

    /** How many samples lie outside gaps. Internal. */
    public static int finiteSamples(float[] row) {
        int finite = 0;
        for (float value : row) {
            finite += Float.isNaN(value) ? 0 : 1;
        }
        return finite;
    }

    /** The greatest absolute value. */
    public static float peak(float[] row, int from, int to) {
        float peak = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(row[i]) > peak) {
                peak = Math.abs(row[i]);
            }
        }
        return peak;
    }

    /** A copy of that part, less its mean. */
    public static float[] centred(float[] row, int from, int to) {
        float mean = (float) mean(row, from, to);
        float[] centred = new float[to - from];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = row[from + i] - mean;
        }
        return centred;
    }

    public static double[] doubles(float[] row) {
        double[] wide = new double[row.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = row[i];
        }
        return wide;
    }

    public static float[] floats(double[] row) {
        float[] narrow = new float[row.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (float) row[i];
        }
        return narrow;
    }

    /** At most that many of the samples, evenly spread, but in step with no rhythm. */
    public static float[] sample(float[] row, int most) {
        if (row.length <= most) {
            return row.clone();
        }
        float[] sample = new float[most];
        double stride = (double) row.length / most;
        for (int i = 0; i < most; i++) {
            double turns = i * GOLDEN_RATIO;
            sample[i] = row[(int) ((i + turns - (int) turns) * stride)];
        }
        return sample;
    }

    /** Pearson's r for rows without a large offset; 0 if either is constant. */
    public static double correlation(float[] first, float[] second, int from, int to) {
        int count = to - from;
        double firstMean = mean(first, from, to);
        double secondMean = mean(second, from, to);
        double firstPower = dot(first, first, from, to) - count * firstMean * firstMean;
        double secondPower = dot(second, second, from, to) - count * secondMean * secondMean;
        double cross = dot(first, second, from, to) - count * firstMean * secondMean;
        return firstPower > 0 && secondPower > 0 ? cross / Math.sqrt(firstPower * secondPower) : 0;
    }
}
