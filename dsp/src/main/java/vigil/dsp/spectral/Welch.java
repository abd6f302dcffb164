package vigil.dsp.spectral;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Span;

/**
 * Welch's one-sided power density, as SciPy's {@code welch} gives it: each window loses its mean, is tapered and is
 * padded with zeros, and the periodograms are averaged. Any thread may use an instance.
 */
public final class Welch {
    private final double rateHz;
    private final double[] weights;
    private final int stepSamples;
    private final Fft fft;

    /** With much padding, the windows get a short transform, and only their sum the long one. */
    private final Fft windowFft;

    private final boolean removesSlope;

    public Welch(double rateHz, Taper taper, int windowSamples, int stepSamples, int fftSize) {
        this(rateHz, taper.weights(windowSamples), stepSamples, new Fft(fftSize), false);
    }

    private Welch(double rateHz, double[] weights, int stepSamples, Fft fft, boolean removesSlope) {
        if (weights.length < 2 || stepSamples < 1 || fft.size() < weights.length) {
            throw new IllegalArgumentException("cannot step windows of " + weights.length + " samples by " + stepSamples
                    + " into a transform of " + fft.size());
        }
        this.rateHz = rateHz;
        this.weights = weights;
        this.stepSamples = stepSamples;
        this.fft = fft;
        int shortSize = Fft.sizeFor(2 * weights.length);
        windowFft = shortSize < fft.size() ? new Fft(shortSize) : fft;
        this.removesSlope = removesSlope;
    }

    /** Windows that overlap by half, without padding. */
    public static Welch halfOverlapping(double rateHz, Taper taper, double windowSeconds) {
        int window = (int) Math.round(windowSeconds * rateHz);
        return new Welch(rateHz, taper, window, window - window / 2, window);
    }

    /** The same estimator, but each window loses its least-squares line, not only its mean. */
    public Welch detrending() {
        return new Welch(rateHz, weights, stepSamples, fft, true);
    }

    public int windowSamples() {
        return weights.length;
    }

    /** How many windows fit; none reaches from one stretch into another. */
    public int windows(List<Span> stretches) {
        int windows = 0;
        for (Span stretch : stretches) {
            if (stretch.length() >= weights.length) {
                windows += (int) ((stretch.length() - weights.length) / stepSamples) + 1;
            }
        }
        return windows;
    }

    public Spectrum density(float[] signal) {
        return density(signal, List.of(new Span(0, signal.length)));
    }

    /** Averages over the windows that fit into the stretches, of which there must be one at least. */
    public Spectrum density(float[] signal, List<Span> stretches) {
        int windows = windows(stretches);
        if (windows == 0) {
            throw new IllegalArgumentException("no stretch holds a window of " + weights.length + " samples");
        }
        double[] sums = new double[windowFft.bins()];
        double[] buffer = new double[windowFft.size()];
        for (Span stretch : stretches) {
            for (int start = stretch.from(); start + weights.length <= stretch.to(); start += stepSamples) {
                transform(signal, start, buffer);
                addPower(buffer, sums);
            }
        }
        return new Spectrum(
                rateHz / fft.size(), 0, toDensity(windowFft.size() == fft.size() ? sums : refined(sums), windows));
    }

    private void transform(float[] signal, int start, double[] buffer) {
        int samples = weights.length;
        double mean = Rows.mean(signal, start, start + samples);
        double slope = removesSlope ? slope(signal, start, samples) : 0;
        double middle = (samples - 1) / 2.0;
        for (int i = 0; i < samples; i++) {
            buffer[i] = (signal[start + i] - mean - slope * (i - middle)) * weights[i];
        }
        Arrays.fill(buffer, samples, buffer.length, 0);
        windowFft.forward(buffer);
    }

    private static double slope(float[] signal, int start, int samples) {
        double middle = (samples - 1) / 2.0;
        double moment = 0;
        for (int i = 0; i < samples; i++) {
            moment += (i - middle) * signal[start + i];
        }
        return 12 * moment / (samples * ((double) samples * samples - 1));
    }

    private void addPower(double[] packed, double[] sums) {
        int last = sums.length - 1;
        for (int bin = 1; bin < last; bin++) {
            sums[bin] += packed[2 * bin] * packed[2 * bin] + packed[2 * bin + 1] * packed[2 * bin + 1];
        }
        sums[0] += windowFft.power(packed, 0);
        sums[last] += windowFft.power(packed, last);
    }

    /** The same power on the finer grid, exactly: both are transforms of the windows' summed autocorrelation. */
    private double[] refined(double[] coarse) {
        double[] lags = new double[windowFft.size()];
        for (int bin = 0; bin < coarse.length; bin++) {
            lags[2 * bin == lags.length ? 1 : 2 * bin] = coarse[bin];
        }
        windowFft.inverse(lags);
        double[] padded = new double[fft.size()];
        System.arraycopy(lags, 0, padded, 0, weights.length);
        fft.forward(padded);
        double[] fine = new double[fft.bins()];
        for (int bin = 0; bin < fine.length; bin++) {
            fine[bin] = Math.max(0, 2 * fft.real(padded, bin) - lags[0]);
        }
        return fine;
    }

    private double[] toDensity(double[] sums, int windows) {
        double energy = Rows.dot(weights, weights);
        for (int bin = 0; bin < sums.length; bin++) {
            boolean mirrored = bin > 0 && 2 * bin < fft.size();
            sums[bin] *= (mirrored ? 2 : 1) / (rateHz * energy * windows);
        }
        return sums;
    }
}
