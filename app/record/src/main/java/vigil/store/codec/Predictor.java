package vigil.store.codec;

/**
 * Linear prediction of a value from those before it. Fitting uses floating point, but only chooses the integer weights;
 * predicting is exact, so every machine decodes alike.
 */
final class Predictor {
    private static final int MAX_ORDER = 12;
    private static final int ORDER_BITS = 4;
    private static final int WEIGHT_BITS = 16;
    private static final int FRACTION_BITS = 11;

    private final int[] weights = new int[1 << ORDER_BITS];
    private final double[] correlation = new double[MAX_ORDER + 1];
    private final double[] exact = new double[MAX_ORDER];
    private final double[] before = new double[MAX_ORDER];
    private double[] tapered = new double[0];
    private int order;

    /** Levinson-Durbin, keeping the order at which the bits saved most exceed the weights' own. */
    void fit(int[] values, int count) {
        correlate(values, count);
        order = 0;
        double error = correlation[0];
        double fewestBits = 0;
        for (int m = 0; m < MAX_ORDER && error > 0; m++) {
            double reflection = correlation[m + 1];
            for (int k = 0; k < m; k++) {
                reflection -= exact[k] * correlation[m - k];
            }
            reflection /= error;
            System.arraycopy(exact, 0, before, 0, m);
            for (int k = 0; k < m; k++) {
                exact[k] -= reflection * before[m - 1 - k];
            }
            exact[m] = reflection;
            error *= 1 - reflection * reflection;
            double bits = count * StrictMath.log(error / correlation[0]) / StrictMath.log(4) + (m + 1) * WEIGHT_BITS;
            if (bits < fewestBits && fitsInWeights(m + 1)) {
                fewestBits = bits;
                order = m + 1;
                for (int k = 0; k < order; k++) {
                    weights[k] = (int) Math.round(exact[k] * (1 << FRACTION_BITS));
                }
            }
        }
    }

    int predict(int[] values, int index) {
        long sum = 1 << (FRACTION_BITS - 1);
        int known = Math.min(order, index);
        for (int k = 0; k < known; k++) {
            sum += (long) weights[k] * values[index - 1 - k];
        }
        return (int) (sum >> FRACTION_BITS);
    }

    void write(BitWriter out) {
        out.write(order, ORDER_BITS);
        for (int k = 0; k < order; k++) {
            out.write(weights[k], WEIGHT_BITS);
        }
    }

    void read(BitReader in) {
        order = in.read(ORDER_BITS);
        for (int k = 0; k < order; k++) {
            weights[k] = in.readSigned(WEIGHT_BITS);
        }
    }

    private boolean fitsInWeights(int count) {
        for (int k = 0; k < count; k++) {
            if (!(Math.abs(exact[k]) * (1 << FRACTION_BITS) < Short.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }

    /** Without the taper, the ends would smear strong mains hum over the spectrum and hide it from the fit. */
    private void correlate(int[] values, int count) {
        if (tapered.length < count) {
            tapered = new double[count];
        }
        double step = 2.0 / (count + 1);
        for (int i = 0; i < count; i++) {
            double position = (i + 1) * step - 1;
            tapered[i] = values[i] * (1 - position * position);
        }
        for (int lag = 0; lag <= MAX_ORDER; lag++) {
            double sum = 0;
            for (int i = lag; i < count; i++) {
                sum += tapered[i] * tapered[i - lag];
            }
            correlation[lag] = sum;
        }
    }
}
