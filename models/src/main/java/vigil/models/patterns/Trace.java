package vigil.models.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** What ten seconds of one bipolar trace look like, in numbers. Logarithms are strict, so that training repeats. */
final class Trace {
    /** Shapes and rhythms are read under 20 Hz, where muscle is weak. */
    static final int RATE_HZ = Uncleaned.RATE_HZ / 2;

    private static final Filter UNDER_MUSCLE = Butterworth.lowPass(3, 20, Uncleaned.RATE_HZ);
    private static final Filter SLOW = Butterworth.bandPass(2, 0.8, 5, RATE_HZ).mirrored(2 * RATE_HZ);
    private static final Filter SMOOTH = Butterworth.lowPass(2, 4, RATE_HZ).mirrored(RATE_HZ);
    private static final Welch WELCH = Welch.halfOverlapping(Uncleaned.RATE_HZ, Taper.HANN, 2);
    private static final double[] BAND_EDGES_HZ = {0, 1.5, 4, 7.5, 13, 20, 30};

    private final Derivation derivation;
    private final List<String> sites;
    private final float[] signal;
    private final float[] slow;
    private final float[] sharpness;
    private final double[] logShares = new double[BAND_EDGES_HZ.length - 1];
    private final Rhythm waves;
    private final Rhythm slowWaves;
    private final Rhythm sharpMoments;
    private final Discharges discharges;

    /** Takes a page of {@link Uncleaned} without NaN. */
    Trace(Derivation derivation, float[] page) {
        this.derivation = derivation;
        sites = derivation.sites();
        float[] smooth = UNDER_MUSCLE.apply(page);
        signal = new float[page.length / 2];
        for (int i = 0; i < signal.length; i++) {
            signal[i] = smooth[2 * i];
        }
        slow = SLOW.apply(signal);
        sharpness = slope(signal);
        for (int i = 0; i < sharpness.length; i++) {
            sharpness[i] = Math.abs(sharpness[i]);
        }
        SMOOTH.applyInPlace(sharpness);
        Spectrum spectrum = WELCH.density(page).above(0, 30);
        Arrays.setAll(
                logShares,
                band -> log(1e-4
                        + spectrum.above(BAND_EDGES_HZ[band], BAND_EDGES_HZ[band + 1])
                                        .sum()
                                / (spectrum.sum() + 1e-9)));
        waves = new Rhythm(signal, 1, 14);
        slowWaves = new Rhythm(slow, 0.8, 4.5);
        sharpMoments = pulse(sharpness);
        discharges = new Discharges(signal, sharpness);
    }

    Derivation derivation() {
        return derivation;
    }

    List<String> sites() {
        return sites;
    }

    int[] sharpestMoments() {
        return discharges.peaks();
    }

    float[] around(int moment, int reach) {
        return Rows.centred(signal, moment - reach, moment + reach);
    }

    /** How evenly sharp moments recur in these traces together, where faint discharges add up. */
    static double sharedPulse(List<Trace> traces) {
        float[] sum = new float[traces.get(0).sharpness.length];
        for (Trace trace : traces) {
            Rows.addScaled(sum, (float) (1 / trace.sharpRmsUv()), trace.sharpness, 0, sum.length);
        }
        return pulse(sum).whole().depth();
    }

    double rmsUv() {
        return rms(signal);
    }

    double slowRmsUv() {
        return rms(slow);
    }

    double sharpRmsUv() {
        return rms(sharpness);
    }

    double logShare(int band) {
        return logShares[band];
    }

    /** The deepest of its rhythms. */
    double rhythmicity() {
        return Math.max(slowWaves.typicalDepth(), sharpMoments.typicalDepth());
    }

    double likeness() {
        return discharges.likeness();
    }

    double rateHz(Pattern pattern) {
        return switch (pattern) {
            case PERIODIC -> discharges.clearRateHz();
            case RHYTHMIC_DELTA -> slowWaves.best().rateHz();
            case EVOLVING ->
                (waves.typicalDepth() > sharpMoments.typicalDepth() ? waves : sharpMoments)
                        .best()
                        .rateHz();
        };
    }

    double slowCorrelation(Trace other) {
        return Math.abs(Rows.correlation(slow, other.slow, 0, slow.length));
    }

    double sharpCorrelation(Trace other) {
        return Rows.correlation(sharpness, other.sharpness, 0, sharpness.length);
    }

    /** The features that need no other trace. */
    DoubleStream features() {
        float[] slope = slope(signal);
        double[] own = {
            log(rmsUv()),
            derivation.touchesForehead() ? 1 : 0,
            waves.typicalDepth(),
            log(waves.whole().rateHz()),
            waves.wander(),
            slowWaves.best().depth(),
            slowWaves.best().echo(),
            slowWaves.typicalDepth(),
            slowWaves.whole().depth(),
            log(slowWaves.best().rateHz()),
            slowWaves.wander(),
            sharpMoments.best().depth(),
            sharpMoments.typicalDepth(),
            sharpMoments.whole().depth(),
            sharpMoments.whole().echo(),
            sharpMoments.wander(),
            log(discharges.prominence()),
            discharges.likeness(),
            log(discharges.rateHz()),
            Math.min(1, discharges.irregularity()),
            log(discharges.steepnessHz()),
            log(moment(signal, 4)),
            log(moment(slope, 4)),
            log(0.2 + Math.abs(moment(signal, 3))),
            log(0.2 + Math.abs(moment(slope, 3))),
            log(evenness(slow))
        };
        return DoubleStream.concat(Arrays.stream(own), Arrays.stream(logShares));
    }

    static float[] slope(float[] signal) {
        float[] slope = new float[signal.length];
        for (int i = 1; i < slope.length; i++) {
            slope[i] = signal[i] - signal[i - 1];
        }
        return slope;
    }

    static double log(double value) {
        return StrictMath.log(Math.max(1e-6, value));
    }

    private static Rhythm pulse(float[] sharpness) {
        return new Rhythm(Rows.centred(sharpness, 0, sharpness.length), 0.45, 4.5);
    }

    /** The median second's size against the largest. A blink or a movement stands alone, and a pattern goes on. */
    private static double evenness(float[] signal) {
        double[] sizes = IntStream.range(0, signal.length / RATE_HZ)
                .mapToDouble(second -> Rows.rms(signal, second * RATE_HZ, (second + 1) * RATE_HZ))
                .toArray();
        return Robust.median(sizes) / (Robust.quantile(sizes, 1) + 1e-6);
    }

    /** The skewness (3) or kurtosis (4) of a signal without an offset. */
    private static double moment(float[] signal, int order) {
        double scale = 1 / rms(signal);
        double sum = 0;
        for (float value : signal) {
            double scaled = value * scale;
            sum += scaled * scaled * scaled * (order == 3 ? 1 : scaled);
        }
        return sum / signal.length;
    }

    private static double rms(float[] signal) {
        return Rows.rms(signal, 0, signal.length) + 1e-3;
    }
}
