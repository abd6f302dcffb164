package vigil.dsp.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import vigil.dsp.signal.Span;

/**
 * The biased estimate of a signal's autocorrelation.
 *
 * @param values by lag in samples, 1 at lag 0; shared, so nobody changes them
 */
public record Autocorrelation(double rateHz, double[] values) {
    /** Removes the one mean of all stretches, then sums lagged products within each. A constant signal gives NaN. */
    public static Autocorrelation of(float[] signal, double rateHz, List<Span> stretches, int maxLag) {
        double mean = mean(signal, stretches);
        Fft fft = new Fft(Fft.sizeFor(4 * maxLag));
        int blockSamples = fft.size() - maxLag;
        double[] block = new double[fft.size()];
        double[] reach = new double[fft.size()];
        double[] cross = new double[fft.size()];
        // Each block meets itself and the maxLag samples after it, so memory does not grow with the recording.
        for (Span stretch : stretches) {
            for (int start = stretch.from(); start < stretch.to(); start += blockSamples) {
                int left = stretch.to() - start;
                fft.forward(centred(signal, start, Math.min(left, blockSamples), mean, block));
                fft.forward(centred(signal, start, Math.min(left, fft.size()), mean, reach));
                addCrossSpectrum(block, reach, cross);
            }
        }
        fft.inverse(cross);
        double[] values = new double[maxLag + 1];
        Arrays.setAll(values, lag -> cross[lag] / cross[0]);
        return new Autocorrelation(rateHz, values);
    }

    /** The first lag at which the curve falls to that level, interpolated linearly; empty if it never does. */
    public OptionalDouble secondsToFallTo(double level) {
        for (int lag = 1; lag < values.length; lag++) {
            if (values[lag] <= level) {
                return OptionalDouble.of((lag - (level - values[lag]) / (values[lag - 1] - values[lag])) / rateHz);
            }
        }
        return OptionalDouble.empty();
    }

    private static double mean(float[] signal, List<Span> stretches) {
        double sum = 0;
        long count = 0;
        for (Span stretch : stretches) {
            int end = stretch.to();
            for (int i = stretch.from(); i < end; i++) {
                sum += signal[i];
            }
            count += stretch.length();
        }
        return sum / count;
    }

    private static double[] centred(float[] signal, int start, int samples, double mean, double[] buffer) {
        for (int i = 0; i < samples; i++) {
            buffer[i] = signal[start + i] - mean;
        }
        Arrays.fill(buffer, samples, buffer.length, 0);
        return buffer;
    }

    /** Adds conj(first) × second, for packed spectra of even length. */
    private static void addCrossSpectrum(double[] first, double[] second, double[] sum) {
        sum[0] += first[0] * second[0];
        sum[1] += first[1] * second[1];
        for (int i = 2; i < sum.length; i += 2) {
            sum[i] += first[i] * second[i] + first[i + 1] * second[i + 1];
            sum[i + 1] += first[i] * second[i + 1] - first[i + 1] * second[i];
        }
    }
}
