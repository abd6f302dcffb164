package vigil.models.sinc;

import static vigil.models.sinc.Sizes.HALF_TAPS;
import static vigil.models.sinc.Sizes.SAMPLES;
import static vigil.models.sinc.Sizes.TAPS;

import java.util.Arrays;
import vigil.dsp.math.Rows;
import vigil.dsp.spectral.Fft;

/**
 * What training needs of an epoch, worked out once: each channel's Hartley spectrum, then the epoch's moments. With
 * y(j) the sum of the samples j before and j after each time, the moments are the sums of y(j) and of y(i)·y(j) over
 * channels and times. They give the mean and variance of any symmetric filter's output without running it.
 */
final class EpochCode {
    /** The sums, then the lower triangle of the products, row by row. */
    static final int MOMENTS = HALF_TAPS + HALF_TAPS * (HALF_TAPS + 1) / 2;

    private static final Fft FFT = new Fft(Hartley.SIZE);

    private EpochCode() {}

    /** The epoch is {@code [channel * SAMPLES + time]}. */
    static float[] of(float[] epoch) {
        int channels = epoch.length / SAMPLES;
        float[] code = new float[channels * Hartley.SIZE + MOMENTS];
        double[] packed = new double[Hartley.SIZE];
        for (int channel = 0; channel < channels; channel++) {
            Arrays.fill(packed, 0);
            for (int t = 0; t < SAMPLES; t++) {
                packed[t] = epoch[channel * SAMPLES + t];
            }
            FFT.forward(packed);
            int start = channel * Hartley.SIZE;
            for (int bin = 0; bin < FFT.bins(); bin++) {
                double real = FFT.real(packed, bin);
                double imaginary = FFT.imaginary(packed, bin);
                code[start + bin] = (float) (real - imaginary);
                code[start + (Hartley.SIZE - bin) % Hartley.SIZE] = (float) (real + imaginary);
            }
        }
        putMoments(byTime(epoch, channels), code, channels * Hartley.SIZE);
        return code;
    }

    private static double[][] byTime(float[] epoch, int channels) {
        double[][] samples = new double[SAMPLES][channels];
        for (int i = 0; i < epoch.length; i++) {
            samples[i % SAMPLES][i / SAMPLES] = epoch[i];
        }
        return samples;
    }

    private static void putMoments(double[][] samples, float[] code, int start) {
        double[] sums = new double[SAMPLES + 1];
        double[][] products = new double[TAPS][SAMPLES + 1];
        for (int t = 0; t < SAMPLES; t++) {
            sums[t + 1] = sums[t] + Arrays.stream(samples[t]).sum();
            for (int lag = 0; lag < TAPS; lag++) {
                products[lag][t + 1] =
                        products[lag][t] + (t + lag < SAMPLES ? Rows.dot(samples[t], samples[t + lag]) : 0);
            }
        }
        int next = start + HALF_TAPS;
        for (int i = 0; i < HALF_TAPS; i++) {
            code[start + i] = (float) (share(i) * (shifted(sums, i) + shifted(sums, -i)));
            for (int j = 0; j <= i; j++) {
                double sameSide = shifted(products[i - j], j) + shifted(products[i - j], -i);
                double opposite = shifted(products[i + j], -j) + shifted(products[i + j], -i);
                code[next++] = (float) (share(i) * share(j) * (sameSide + opposite));
            }
        }
    }

    /** From running totals, the sum over an epoch's length that starts at {@code shift}, with zeros outside. */
    private static double shifted(double[] totals, int shift) {
        return totals[Math.min(SAMPLES, SAMPLES + shift)] - totals[Math.max(0, shift)];
    }

    /** The centre tap is its own mirror image, and must count once. */
    private static double share(int tap) {
        return tap == 0 ? 0.5 : 1;
    }
}
