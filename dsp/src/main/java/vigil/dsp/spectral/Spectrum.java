package vigil.dsp.spectral;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.math.Robust;

/**
 * Values on an even grid of frequencies: a power density in µV²/Hz, or its logarithm.
 *
 * @param firstBin where {@code values} starts on the grid, whose bin 0 is 0 Hz
 * @param values shared, so nobody changes them
 */
public record Spectrum(double binHz, int firstBin, double[] values) {
    /** In bins. Keeps an edge that falls on a bin from being lost to rounding. */
    private static final double EDGE_TOLERANCE = 1e-9;

    private static final double SILENT_SQUARE_MICROVOLTS = 1e-12;

    /** The bin-by-bin mean of spectra on one grid. */
    public static Spectrum mean(List<Spectrum> spectra) {
        Spectrum first = spectra.get(0);
        double[] mean = new double[first.size()];
        for (Spectrum spectrum : spectra) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += spectrum.values[i] / spectra.size();
            }
        }
        return first.withValues(mean);
    }

    /** The bin-by-bin median of spectra on one grid. */
    public static Spectrum median(List<Spectrum> spectra) {
        double[] medians = new double[spectra.get(0).size()];
        Arrays.setAll(medians, bin -> Robust.medianOf(spectra, one -> one.values[bin]));
        return spectra.get(0).withValues(medians);
    }

    public int size() {
        return values.length;
    }

    public double frequencyHz(int index) {
        return (firstBin + index) * binHz;
    }

    public double[] frequenciesHz() {
        double[] frequencies = new double[size()];
        Arrays.setAll(frequencies, this::frequencyHz);
        return frequencies;
    }

    /** The bins in [lowHz, highHz]. */
    public Spectrum between(double lowHz, double highHz) {
        return slice(Math.ceil(lowHz / binHz - EDGE_TOLERANCE), highHz);
    }

    /** The bins in (lowHz, highHz], for bands that share an edge. */
    public Spectrum above(double lowHz, double highHz) {
        return slice(Math.floor(lowHz / binHz + EDGE_TOLERANCE) + 1, highHz);
    }

    /** The plain sum; times {@link #binHz} it is a density's power. */
    public double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The mean over the bins. */
    public double average() {
        return sum() / size();
    }

    /** Whether a density holds only rounding noise, far below what any amplifier resolves. */
    public boolean isSilent() {
        return !(sum() * binHz > SILENT_SQUARE_MICROVOLTS);
    }

    public Spectrum log10() {
        return withValues(Arrays.stream(values).map(Math::log10).toArray());
    }

    /** Other values on the same bins. */
    public Spectrum withValues(double[] others) {
        if (others.length != size()) {
            throw new IllegalArgumentException(others.length + " values for " + size() + " bins");
        }
        return new Spectrum(binHz, firstBin, others);
    }

    private Spectrum slice(double lowBin, double highHz) {
        int from = (int) Math.min(size(), Math.max(0, lowBin - firstBin));
        int to = (int) Math.min(size(), Math.floor(highHz / binHz + EDGE_TOLERANCE) + 1 - firstBin);
        return new Spectrum(binHz, firstBin + from, Arrays.copyOfRange(values, from, Math.max(from, to)));
    }
}
