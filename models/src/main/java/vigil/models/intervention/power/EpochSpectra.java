package vigil.models.intervention.power;

import static vigil.models.sinc.SincShallowNet.EPOCH_SAMPLES;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;
import vigil.models.intervention.study.Band;
import vigil.models.intervention.study.Epochs;
import vigil.models.sinc.SincShallowNet;

/** The power density of single epochs in µV²/Hz, from 1 to 15 Hz. Their mean is Welch's estimate. */
public final class EpochSpectra {
    public static final int BINS = (int) ((Band.HIGHEST_HZ - Band.LOWEST_HZ) * Epochs.SECONDS) + 1;

    private static final Welch WELCH = Welch.halfOverlapping(SincShallowNet.RATE_HZ, Taper.HANN, Epochs.SECONDS);

    private EpochSpectra() {}

    /** For each epoch, {@code [channel * BINS + bin]}. */
    public static List<double[]> of(List<float[]> epochs) {
        return Parallel.map(epochs.size(), i -> of(epochs.get(i)));
    }

    /** One channel's part of such an array. */
    public static double[] channel(double[] spectra, int channel) {
        return Arrays.copyOfRange(spectra, channel * BINS, (channel + 1) * BINS);
    }

    private static double[] of(float[] epoch) {
        int channels = epoch.length / EPOCH_SAMPLES;
        double[] spectra = new double[channels * BINS];
        for (int channel = 0; channel < channels; channel++) {
            float[] row = Arrays.copyOfRange(epoch, channel * EPOCH_SAMPLES, (channel + 1) * EPOCH_SAMPLES);
            double[] density =
                    WELCH.density(row).between(Band.LOWEST_HZ, Band.HIGHEST_HZ).values();
            System.arraycopy(density, 0, spectra, channel * BINS, BINS);
        }
        return spectra;
    }
}
