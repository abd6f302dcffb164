package vigil.models.wakefulness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.math.Robust;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/**
 * One channel's window, cut into 2 s segments a second apart, without those that are flat, railed or in a gap.
 *
 * @param spectra in µV²/Hz, over the model's band
 * @param kurtoses of each segment's fast activity, where a heartbeat shows and a blink does not
 * @param flat how many were dropped as flat
 * @param railed how many were dropped as railed
 */
record Segments(List<Spectrum> spectra, List<Double> kurtoses, int flat, int railed) {
    static final double RATE_HZ = 125;
    static final double LOW_HZ = 1;
    /** Below the low-pass of any EEG amplifier, and far from the mains, so that neither gives a data set away. */
    static final double HIGH_HZ = 28;

    private static final int SECOND = (int) RATE_HZ;
    private static final int LENGTH = 2 * SECOND;
    private static final double FLAT_MICROVOLTS = 1;
    private static final double RAILED_SHARE = 0.1;
    private static final Welch WELCH = new Welch(RATE_HZ, Taper.HANN, LENGTH, LENGTH, LENGTH).detrending();
    private static final Iir FAST_BAND = Butterworth.bandPass(4, 10, HIGH_HZ, RATE_HZ);

    static Segments of(float[] microvolts, double rateHz) {
        float[] signal = rateHz == RATE_HZ ? microvolts : new Resampler(rateHz, RATE_HZ).apply(microvolts);
        float[] fast = FAST_BAND.apply(signal);
        List<Spectrum> spectra = new ArrayList<>();
        List<Double> kurtoses = new ArrayList<>();
        int flat = 0;
        int railed = 0;
        for (int start = 0; start + LENGTH <= signal.length; start += SECOND) {
            float[] segment = Arrays.copyOfRange(signal, start, start + LENGTH);
            if (Float.isNaN(range(segment))) {
                continue;
            }
            int end = (int) Math.min(microvolts.length, (start + LENGTH) * rateHz / RATE_HZ);
            float[] original = Arrays.copyOfRange(microvolts, (int) (start * rateHz / RATE_HZ), end);
            if (range(original) < FLAT_MICROVOLTS) {
                flat++;
            } else if (isRailed(original)) {
                railed++;
            } else {
                spectra.add(WELCH.density(segment).between(LOW_HZ, HIGH_HZ));
                kurtoses.add(kurtosis(Arrays.copyOfRange(fast, start, start + LENGTH)));
            }
        }
        return new Segments(spectra, kurtoses, flat, railed);
    }

    /** That quantile of a measure over the segments. */
    double quantile(ToDoubleFunction<Spectrum> measure, double share) {
        return Robust.quantile(spectra.stream().mapToDouble(measure).toArray(), share);
    }

    /** A converter's limit is not always known, but a signal that rests on its own extremes has met one. */
    private static boolean isRailed(float[] samples) {
        float low = extreme(samples, -1);
        float high = extreme(samples, 1);
        int resting = 0;
        for (float sample : samples) {
            resting += sample == low || sample == high ? 1 : 0;
        }
        return resting > RAILED_SHARE * samples.length;
    }

    private static float range(float[] samples) {
        return extreme(samples, 1) - extreme(samples, -1);
    }

    private static float extreme(float[] samples, int sign) {
        float largest = Float.NEGATIVE_INFINITY;
        for (float sample : samples) {
            largest = Math.max(largest, sign * sample);
        }
        return sign * largest;
    }

    private static double kurtosis(float[] samples) {
        double second = 0;
        double fourth = 0;
        for (double sample : samples) {
            second += sample * sample;
            fourth += sample * sample * sample * sample;
        }
        return samples.length * fourth / (second * second);
    }
}
