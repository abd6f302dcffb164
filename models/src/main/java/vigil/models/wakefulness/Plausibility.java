package vigil.models.wakefulness;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.math.Robust;
import vigil.dsp.spectral.Spectrum;
import vigil.stats.Sample;

/**
 * Tells EEG from what else an electrode picks up. The network knows only two answers, and would call noise awake. Each
 * limit lies outside what 99% of the training windows show.
 */
final class Plausibility {
    private static final double LEAST_MICROVOLTS = 2;
    private static final double MOST_MICROVOLTS = 300;
    /** How far one bin may stand above the median of its neighbours. A strong alpha rhythm reaches 40. */
    private static final double LINE_RATIO = 200;

    private static final int NEIGHBOURS = 6;
    /** The mean step between neighbouring bins, in decades; a comb of harmonics is far rougher than EEG. */
    private static final double ROUGHNESS = 0.4;
    /** The spread of a band's level over time, in decades. Any random signal has 0.25, a machine's or heart's less. */
    private static final double LEAST_VARIATION = 0.17;
    /** Gaussian noise has 3; a train of QRS complexes has 10 or more. */
    private static final double KURTOSIS = 7;
    /** Between the levels of slow, middle and fast activity, in decades. */
    private static final double LEAST_COLOUR = 0.25;

    private Plausibility() {}

    /** Completes "The signal …". */
    static Optional<String> objection(Segments segments) {
        double microvolts = segments.quantile(one -> Math.sqrt(one.sum() * one.binHz()), Features.QUIET_QUANTILE);
        Spectrum typical = medianSpectrum(segments);
        if (microvolts < LEAST_MICROVOLTS) {
            return Optional.of("is suppressed or nearly flat (under 2 µV)");
        } else if (microvolts > MOST_MICROVOLTS) {
            return Optional.of("is too large for EEG (over 300 µV); check the electrodes and the unit");
        } else if (Robust.median(
                        segments.kurtoses().stream().mapToDouble(k -> k).toArray())
                > KURTOSIS) {
            return Optional.of("is a train of spikes, such as an ECG");
        } else if (hasLine(typical.values())
                || roughness(typical) > ROUGHNESS
                || variation(segments) < LEAST_VARIATION) {
            return Optional.of("is too regular for EEG, like a test tone or a machine");
        } else if (colour(typical) < LEAST_COLOUR) {
            return Optional.of("has the flat spectrum of noise, not that of EEG");
        }
        return Optional.empty();
    }

    private static Spectrum medianSpectrum(Segments segments) {
        Spectrum first = segments.spectra().get(0);
        double[] medians = new double[first.size()];
        Arrays.setAll(medians, bin -> segments.quantile(one -> one.values()[bin], 0.5));
        return first.withValues(medians);
    }

    private static boolean hasLine(double[] density) {
        return IntStream.range(0, density.length).anyMatch(bin -> !(density[bin] < LINE_RATIO * floor(density, bin)));
    }

    private static double floor(double[] density, int bin) {
        return Robust.median(Arrays.copyOfRange(
                density, Math.max(0, bin - NEIGHBOURS), Math.min(density.length, bin + NEIGHBOURS + 1)));
    }

    private static double roughness(Spectrum spectrum) {
        double[] levels = spectrum.log10().values();
        return IntStream.range(1, levels.length)
                .mapToDouble(bin -> Math.abs(levels[bin] - levels[bin - 1]))
                .average()
                .orElseThrow();
    }

    private static double variation(Segments segments) {
        double[] spreads = new double[Features.COUNT];
        Arrays.setAll(
                spreads,
                band -> Sample.standardDeviation(segments.spectra().stream()
                        .mapToDouble(one -> Features.level(one, band))
                        .toArray()));
        return Robust.median(spreads);
    }

    /** Medians over the bins, so that a tone on top of white noise does not pass for colour. */
    private static double colour(Spectrum spectrum) {
        double[] levels = Stream.of(spectrum.between(1, 5), spectrum.above(5, 14), spectrum.above(14, 28))
                .mapToDouble(band -> Robust.median(band.log10().values()))
                .sorted()
                .toArray();
        return levels[2] - levels[0];
    }
}
