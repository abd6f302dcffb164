package vigil.models.wakefulness;

import java.util.Arrays;
import java.util.Optional;
import vigil.dsp.math.Rows;
import vigil.dsp.spectral.Spectrum;
import vigil.stats.Sample;

/**
 * The network's inputs: the shape of the spectrum in a window's quieter seconds. Gain, rate, mains and blinks differ
 * between data sets, so none of them may show in it.
 */
final class Features {
    static final double WINDOW_SECONDS = 40;
    static final double LEAST_SECONDS = 30;

    private static final double[] EDGES_HZ = {1, 2, 3, 4, 6, 8, 9, 10, 11, 12, 14, 16, 18, 21, 24, 28};
    static final int COUNT = EDGES_HZ.length - 1;

    /** Blinks, movement and diathermy add power to some segments, and leave the lower quartile alone. */
    static final double QUIET_QUANTILE = 0.25;

    private static final int LEAST_SEGMENTS = 20;

    private Features() {}

    static Reading read(float[] microvolts, double rateHz) {
        Segments segments = Segments.of(microvolts, rateHz);
        if (segments.spectra().size() < LEAST_SEGMENTS) {
            return new Reading.Refused(whyTooFew(segments));
        }
        Optional<String> objection = Plausibility.objection(segments);
        if (objection.isPresent()) {
            return new Reading.Refused(objection.get());
        }
        double[] levels = new double[COUNT];
        Arrays.setAll(levels, band -> segments.quantile(spectrum -> level(spectrum, band), QUIET_QUANTILE));
        return new Reading.Usable(centred(levels));
    }

    /** The band's mean density, as a decimal logarithm. */
    static double level(Spectrum spectrum, int band) {
        Spectrum bins = spectrum.between(EDGES_HZ[band], EDGES_HZ[band + 1] - spectrum.binHz());
        return StrictMath.log10(bins.average());
    }

    static double centreHz(int band) {
        return Math.sqrt(EDGES_HZ[band] * EDGES_HZ[band + 1]);
    }

    static float[] centred(double[] levels) {
        double mean = Sample.mean(levels);
        return Rows.floats(Arrays.stream(levels).map(level -> level - mean).toArray());
    }

    private static String whyTooFew(Segments segments) {
        if (segments.spectra().size() + segments.flat() + segments.railed() < LEAST_SEGMENTS) {
            return "is interrupted by gaps";
        }
        return segments.flat() > segments.railed() ? "is flat" : "is railed";
    }
}
