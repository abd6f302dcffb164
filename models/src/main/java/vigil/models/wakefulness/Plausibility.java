package vigil.models.wakefulness;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.dsp.spectral.Spectrum;
import vigil.stats.Sample;

/**
 * Tells EEG from what else an electrode picks up. The network knows only two answers, and would call noise awake. Each
 * limit refuses only the odd window of real EEG.
 */
final class Plausibility {
    private static final double LEAST_MICROVOLTS = 2;
    private static final double MOST_MICROVOLTS = 300;
    /** How far one bin may stand above the floor of its neighbours. A strong alpha rhythm reaches about 50. */
    private static final double LINE_RATIO = 300;

    private static final int NEIGHBOURS = 6;
    /** The mean step between neighbouring bins, in decades; a comb of harmonics is far rougher than EEG. */
    private static final double ROUGHNESS = 0.4;
    /** The spread of a band's level over time, in decades. Any random signal has 0.25, a machine's or heart's less. */
    private static final double LEAST_VARIATION = 0.17;
    /** Gaussian noise has 3; a train of QRS complexes has 10 or more. */
    private static final double KURTOSIS = 6;
    /** From the lowest to the highest part of the spectrum, in decades. White noise stays under 0.3. */
    private static final double LEAST_COLOUR = 0.32;

    private Plausibility() {}

    /** Completes "The signal …". */
    static Optional<String> objection(Segments segments) {
        double microvolts = segments.quantile(one -> Math.sqrt(one.sum() * one.binHz()), Features.QUIET_QUANTILE);
        Spectrum typical = Spectrum.median(segments.spectra());
        if (microvolts < LEAST_MICROVOLTS) {
            return Optional.of("is suppressed or nearly flat (under 2 µV)");
        } else if (microvolts > MOST_MICROVOLTS) {
            return Optional.of("is too large for EEG (over 300 µV); check the electrodes and the unit");
        } else if (spikiness(segments) > KURTOSIS) {
            return Optional.of("is a train of sharp peaks, which may be discharges or an ECG");
        } else if (hasLine(typical.values())
                || roughness(typical) > ROUGHNESS
                || variation(segments) < LEAST_VARIATION) {
            return Optional.of("is too regular for EEG, like a test tone or a machine");
        } else if (colour(typical.values()) < LEAST_COLOUR) {
            return Optional.of("has the flat spectrum of noise, not that of EEG");
        }
        return Optional.empty();
    }

    private static boolean hasLine(double[] density) {
        return IntStream.range(0, density.length).anyMatch(bin -> !(density[bin] < LINE_RATIO * floor(density, bin)));
    }

    private static double floor(double[] density, int bin) {
        int end = Math.min(density.length, bin + NEIGHBOURS + 1);
        return Robust.quantile(Arrays.copyOfRange(density, Math.max(0, bin - NEIGHBOURS), end), 1.0 / 3);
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

    /** Measured on the floor, so that a tone on top of white noise does not pass for colour. */
    private static double colour(double[] density) {
        var range = IntStream.range(0, density.length)
                .mapToDouble(bin -> floor(density, bin))
                .summaryStatistics();
        return Math.log10(range.getMax() / range.getMin());
    }

    /** A heartbeat is in nearly every segment, while blinks and diathermy leave pauses. */
    private static double spikiness(Segments segments) {
        return Robust.quantile(segments.kurtoses().stream().mapToDouble(k -> k).toArray(), 0.1);
    }
}
