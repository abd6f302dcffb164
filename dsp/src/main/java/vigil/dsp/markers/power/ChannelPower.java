package vigil.dsp.markers.power;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import vigil.dsp.markers.Broadband;
import vigil.dsp.markers.TrimmedMean;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/**
 * One channel's 1–45 Hz spectrum, measured in each epoch and then reduced over them.
 *
 * @param density each bin's trimmed mean
 * @param shares the same of each epoch's normalised spectrum; trimming leaves their sum a little under 1
 */
record ChannelPower(
        Spectrum density, Spectrum shares, double entropy, double medianHz, double edge90Hz, double edge95Hz) {
    private static final double[] EDGES = {0.5, 0.9, 0.95};

    /** At 250 Hz, segments of 128 samples that overlap by 100 and are padded to 4,096. */
    static Welch welch(double rateHz) {
        double scale = rateHz / Broadband.RATE_HZ;
        int window = (int) Math.round(128 * scale);
        return new Welch(rateHz, Taper.HAMMING, window, (int) Math.round(28 * scale), 32 * window);
    }

    /** No epoch may be constant. */
    static ChannelPower of(Welch welch, float[] signal, List<Span> epochs) {
        Spectrum grid = density(welch, signal, epochs.get(0));
        // Single precision, since hours of epochs are held at once.
        float[][] densities = new float[grid.size()][epochs.size()];
        double[] totals = new double[epochs.size()];
        double[] entropies = new double[epochs.size()];
        double[][] edgesHz = new double[EDGES.length][epochs.size()];
        for (int epoch = 0; epoch < epochs.size(); epoch++) {
            Spectrum density = density(welch, signal, epochs.get(epoch));
            for (int bin = 0; bin < densities.length; bin++) {
                densities[bin][epoch] = (float) density.values()[bin];
            }
            totals[epoch] = density.sum();
            entropies[epoch] = entropy(density, totals[epoch]);
            for (int edge = 0; edge < EDGES.length; edge++) {
                edgesHz[edge][epoch] = nearestHz(density, EDGES[edge] * totals[epoch]);
            }
        }
        return new ChannelPower(
                grid.withValues(trimmedMeans(densities, epoch -> 1)),
                grid.withValues(trimmedMeans(densities, epoch -> 1 / totals[epoch])),
                Arrays.stream(entropies).average().orElseThrow(),
                TrimmedMean.of(edgesHz[0]),
                TrimmedMean.of(edgesHz[1]),
                TrimmedMean.of(edgesHz[2]));
    }

    private static Spectrum density(Welch welch, float[] signal, Span epoch) {
        return welch.density(signal, List.of(epoch)).between(1, Broadband.HIGHEST_HZ);
    }

    private static double[] trimmedMeans(float[][] densities, IntToDoubleFunction scaleOfEpoch) {
        double[] scales = IntStream.range(0, densities[0].length)
                .mapToDouble(scaleOfEpoch)
                .toArray();
        double[] means = new double[densities.length];
        double[] scaled = new double[scales.length];
        for (int bin = 0; bin < means.length; bin++) {
            for (int epoch = 0; epoch < scaled.length; epoch++) {
                scaled[epoch] = densities[bin][epoch] * scales[epoch];
            }
            means[bin] = TrimmedMean.of(scaled);
        }
        return means;
    }

    private static double entropy(Spectrum density, double total) {
        double sum = 0;
        for (double value : density.values()) {
            sum += value > 0 ? value * Math.log(value) : 0;
        }
        return (Math.log(total) - sum / total) / Math.log(density.size());
    }

    /** The bin whose running sum is nearest to that power, which need not be the first to pass it. */
    private static double nearestHz(Spectrum density, double power) {
        double[] values = density.values();
        int bin = 0;
        for (double sum = values[0]; bin + 1 < values.length && sum + values[bin + 1] / 2 < power; sum += values[bin]) {
            bin++;
        }
        return density.frequencyHz(bin);
    }
}
