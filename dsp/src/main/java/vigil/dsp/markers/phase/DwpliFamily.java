package vigil.dsp.markers.phase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.Parallel;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.Broadband;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Fft;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;

/** The debiased squared weighted phase-lag index, per bin, then averaged over a band and over all pairs of channels. */
public final class DwpliFamily implements MarkerFamily {
    private static final List<Band> BANDS = List.of(Band.DELTA, Band.THETA, Band.ALPHA, Band.BETA);
    private static final int EPOCH_SECONDS = 2;

    /** One channel's Fourier coefficients, as {@code [bin][epoch]}. */
    private record Coefficients(double[][] real, double[][] imaginary) {}

    @Override
    public String name() {
        return "dwpli";
    }

    @Override
    public String title() {
        return "Phase coupling (dwPLI)";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(new MarkerDefinition(
                "dwpli.<band>",
                "dwPLI",
                "",
                "How steadily one site's rhythm leads or lags another's, from about 0 to 1. Alpha coupling tends to be weak in disorders of consciousness.",
                "Vinck et al. 2011; Chennu et al. 2014"));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        Broadband broadband = Broadband.of(bench);
        List<String> labels = broadband.signal().labels();
        int count = labels.size();
        if (count < 2) {
            throw new NotComputableException("It needs two usable channels.");
        }
        CleanParts epochs = broadband.epochs(EPOCH_SECONDS);
        Fft fft = new Fft((int) epochs.spans().get(0).length());
        List<Coefficients> channels =
                Parallel.map(count, channel -> transform(epochs.signal().data()[channel], epochs.spans(), fft));
        double[][][] pairs = new double[count][count][];
        Parallel.forEach(count, first -> {
            for (int second = 0; second < first; second++) {
                pairs[first][second] = byBand(channels.get(first), channels.get(second));
                pairs[second][first] = pairs[first][second];
            }
        });
        FamilyResult.Builder result = FamilyResult.builder(name());
        for (Band band : BANDS) {
            int index = BANDS.indexOf(band);
            result.putMean(
                    band.label(),
                    labels,
                    channel -> IntStream.range(0, count)
                                    .filter(other -> other != channel)
                                    .mapToDouble(other -> pairs[channel][other][index])
                                    .sum()
                            / (count - 1));
        }
        return result.build();
    }

    /** From the imaginary cross-spectra of the epochs at one frequency. */
    static double index(double[] imaginaryCross) {
        double sum = 0;
        double magnitudes = 0;
        double squares = 0;
        for (double value : imaginaryCross) {
            sum += value;
            magnitudes += Math.abs(value);
            squares += value * value;
        }
        double denominator = magnitudes * magnitudes - squares;
        return denominator > 0 ? (sum * sum - squares) / denominator : 0;
    }

    private static Coefficients transform(float[] signal, List<Span> epochs, Fft fft) {
        int bins = Band.BETA.highHz() * EPOCH_SECONDS + 1;
        Coefficients all = new Coefficients(new double[bins][epochs.size()], new double[bins][epochs.size()]);
        double[] taper = Taper.HANN.weights(fft.size());
        double[] buffer = new double[fft.size()];
        for (int epoch = 0; epoch < epochs.size(); epoch++) {
            int from = epochs.get(epoch).from();
            double mean = Rows.mean(signal, from, from + buffer.length);
            Arrays.setAll(buffer, i -> (signal[from + i] - mean) * taper[i]);
            fft.forward(buffer);
            for (int bin = 0; bin < bins; bin++) {
                all.real()[bin][epoch] = fft.real(buffer, bin);
                all.imaginary()[bin][epoch] = fft.imaginary(buffer, bin);
            }
        }
        return all;
    }

    private static double[] byBand(Coefficients x, Coefficients y) {
        double[] indices = new double[x.real().length];
        double[] cross = new double[x.real()[0].length];
        for (int bin = 0; bin < indices.length; bin++) {
            for (int epoch = 0; epoch < cross.length; epoch++) {
                cross[epoch] = x.imaginary()[bin][epoch] * y.real()[bin][epoch]
                        - x.real()[bin][epoch] * y.imaginary()[bin][epoch];
            }
            indices[bin] = index(cross);
        }
        Spectrum spectrum = new Spectrum(1.0 / EPOCH_SECONDS, 0, indices);
        return BANDS.stream()
                .mapToDouble(
                        band -> spectrum.between(band.lowHz(), band.highHz()).average())
                .toArray();
    }
}
