package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import vigil.dsp.NumberText;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.math.Quantile;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/**
 * Channels whose size or noise is unlike the others'. Where the others are much alike a small difference has a large z,
 * so each criterion also asks for a difference that matters.
 */
final class Outliers {
    private static final double MOST_Z = 5;
    private static final double SD_PER_IQR = 0.7413;
    private static final int SAMPLES = 2048;
    private static final int FEWEST_CHANNELS = 3;
    /** With fewer there is no spread to speak of, and only gross differences count. */
    private static final int FEWEST_FOR_Z = 6;

    private static final double GROSS_RATIO = 8;
    /** Blinks and a patient's slow waves are large too, but no scalp field falls this steeply between electrodes. */
    static final double STEEPEST_FALL = 3;

    private static final double LARGEST_EEG_MICROVOLTS = 500;
    private static final double LEAST_NOISE_RATIO = 0.5;

    private Outliers() {}

    static List<BadChannel> deviant(Recording excerpt) {
        List<String> labels = excerpt.labels();
        if (labels.size() < FEWEST_CHANNELS) {
            return List.of();
        }
        float[][] samples = new float[labels.size()][];
        double[] sizes = new double[labels.size()];
        for (int channel = 0; channel < sizes.length; channel++) {
            samples[channel] = Rows.sample(excerpt.data()[channel], SAMPLES);
            sizes[channel] =
                    SD_PER_IQR * (Robust.quantile(samples[channel], 0.75) - Robust.quantile(samples[channel], 0.25));
        }
        double typical = Robust.median(sizes);
        double[] z = deviationScores(sizes);
        List<BadChannel> deviant = new ArrayList<>();
        for (int channel = 0; channel < sizes.length; channel++) {
            double size = sizes[channel];
            boolean large = size > GROSS_RATIO * typical || (sizes.length >= FEWEST_FOR_Z && z[channel] > MOST_Z);
            if (size < typical / GROSS_RATIO || (large && isAlone(channel, samples, sizes))) {
                String reason = NumberText.format("%.1f µV where the typical channel has %.1f µV", size, typical);
                deviant.add(new BadChannel(labels.get(channel), Fault.DEVIANT, reason));
            }
        }
        return deviant;
    }

    static List<BadChannel> noisy(List<String> labels, Map<String, Double> noiseRatios) {
        if (labels.size() < FEWEST_FOR_Z) {
            return List.of();
        }
        double[] ratios = labels.stream().mapToDouble(noiseRatios::get).toArray();
        double typical = Robust.median(ratios);
        double limit =
                Math.max(typical + MOST_Z * Robust.standardDeviation(ratios), Math.max(LEAST_NOISE_RATIO, 2 * typical));
        List<BadChannel> noisy = new ArrayList<>();
        for (int channel = 0; channel < ratios.length; channel++) {
            if (ratios[channel] > limit) {
                String reason = NumberText.format(
                        "noise above 50 Hz is %.0f%% of its signal, against %.0f%% on the typical channel",
                        100 * ratios[channel], 100 * typical);
                noisy.add(new BadChannel(labels.get(channel), Fault.NOISY, reason));
            }
        }
        return noisy;
    }

    /** By MATLAB's quantiles, which PREP uses. */
    static double[] deviationScores(double[] sizes) {
        double median = Quantile.HAZEN.of(sizes, 0.5);
        double spread = SD_PER_IQR * (Quantile.HAZEN.of(sizes, 0.75) - Quantile.HAZEN.of(sizes, 0.25));
        return Arrays.stream(sizes).map(size -> (size - median) / spread).toArray();
    }

    /** Whether the channel is far larger than the one that it resembles most. */
    private static boolean isAlone(int channel, float[][] samples, double[] sizes) {
        double closest = -1;
        double closestSize = 0;
        for (int other = 0; other < samples.length; other++) {
            double r = Math.abs(Rows.correlation(samples[channel], samples[other], 0, samples[other].length));
            if (other != channel && r > closest) {
                closest = r;
                closestSize = sizes[other];
            }
        }
        return sizes[channel] > Math.min(LARGEST_EEG_MICROVOLTS, STEEPEST_FALL * closestSize);
    }
}
