package vigil.models.sinc;

import static vigil.models.sinc.Sizes.FILTERS;
import static vigil.models.sinc.Sizes.HALF_TAPS;
import static vigil.models.sinc.Sizes.SAMPLES;

import java.util.Arrays;
import vigil.models.nn.Normaliser;

/** The first batch norm. The filtered channels that it normalises are never made; their moments are enough. */
final class BandNorm {
    private final Normaliser normaliser = new Normaliser("band_norm", FILTERS);
    private final double[] moments = new double[EpochCode.MOMENTS];
    private final double[][] products = new double[HALF_TAPS][HALF_TAPS];
    private final double[][] productsTimesTaps = new double[FILTERS][HALF_TAPS];

    Normaliser normaliser() {
        return normaliser;
    }

    void useStored() {
        for (int filter = 0; filter < FILTERS; filter++) {
            normaliser.useStored(filter);
        }
    }

    void useBatch(float[][] codes, int channels, SincBank bank) {
        gather(codes, channels * Hartley.SIZE);
        double count = (double) codes.length * channels * SAMPLES;
        for (int filter = 0; filter < FILTERS; filter++) {
            double[] taps = bank.taps(filter);
            double[] weighted = productsTimesTaps[filter];
            Arrays.fill(weighted, 0);
            for (int i = 0; i < HALF_TAPS; i++) {
                double tap = taps[i];
                double[] row = products[i];
                for (int j = 0; j < HALF_TAPS; j++) {
                    weighted[j] += tap * row[j];
                }
            }
            double mean = 0;
            double square = 0;
            for (int i = 0; i < HALF_TAPS; i++) {
                mean += taps[i] * moments[i] / count;
                square += taps[i] * weighted[i] / count;
            }
            normaliser.useBatch(filter, mean, square - mean * mean, count);
        }
    }

    /**
     * Takes the sum of the output's gradient times the input, and returns what reaches the taps through the batch's
     * mean and variance. The gradient itself sums to zero, because the second batch norm removes any shift.
     */
    double[] backward(int filter, double sumTimesInput) {
        Normaliser.Correction correction = normaliser.backward(filter, 0, sumTimesInput);
        double[] gradient = new double[HALF_TAPS];
        for (int i = 0; i < HALF_TAPS; i++) {
            gradient[i] = correction.xSlope() * productsTimesTaps[filter][i] + correction.constant() * moments[i];
        }
        return gradient;
    }

    private void gather(float[][] codes, int start) {
        Arrays.fill(moments, 0);
        for (float[] code : codes) {
            for (int i = 0; i < moments.length; i++) {
                moments[i] += code[start + i];
            }
        }
        int next = HALF_TAPS;
        for (int i = 0; i < HALF_TAPS; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = moments[next];
                products[j][i] = moments[next++];
            }
        }
    }
}
