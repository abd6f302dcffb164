package vigil.dsp.markers.background;

import static vigil.dsp.markers.background.Sizes.STEPS_PER_SECOND;
import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import vigil.dsp.Parallel;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.uncleaned.Heartbeat;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Montage;
import vigil.dsp.spectral.Spectrum;

/** The features of the background in the terms of ACNS 2021, read from the traces that blinks leave alone. */
final class Background {
    private static final double NORMAL_FROM_UV = 20;

    /** How much larger the wide pairs of an eight-channel board are than neighbours, in patients. */
    private static final float WIDE_GAIN = 1.23f;

    private static final List<String> WAVES = List.of("delta", "theta", "alpha");

    private final List<Derivation> derivations;
    private final float[][] traces;
    private final float[][] measured;
    private final boolean showsBrain;
    private final boolean heartGuessed;
    private final Sizes sizes;
    private final Continuity continuity;
    private final List<Spectra> spectra;
    private final List<Spectrum> typical;

    private Background(Uncleaned signal) {
        List<Derivation> all = signal.montage().derivations();
        List<Derivation> behind = signal.montage().behindForehead();
        derivations = behind.isEmpty() ? all : behind;
        float gain = signal.montage().layout() == Montage.Layout.WIDE ? 1 / WIDE_GAIN : 1;
        traces = derivations.stream()
                .map(derivation -> scaled(signal.traces()[all.indexOf(derivation)], gain))
                .toArray(float[][]::new);
        Optional<Heartbeat> heartbeat = Heartbeat.guessedIn(traces);
        heartbeat.ifPresent(beats -> Arrays.stream(traces).forEach(beats::removeFrom));
        heartGuessed = heartbeat.isPresent();
        // On the forehead alone, an awake person's blinks and muscle look just like bursts under muscle.
        measured = Parallel.map(
                        traces.length,
                        trace -> behind.isEmpty()
                                ? Uncleaned.READING_BAND.apply(traces[trace])
                                : Muscle.without(traces[trace]))
                .toArray(float[][]::new);
        sizes = new Sizes(measured);
        continuity = new Continuity(sizes, signal.montage().layout() != Montage.Layout.AS_RECORDED);
        spectra = Parallel.map(traces.length, trace -> new Spectra(traces[trace]));
        showsBrain = BrainSignal.isSeen(spectra, 0, spectra.get(0).windows());
        typical =
                spectra.stream().map(trace -> trace.typical(0, trace.windows())).toList();
    }

    static Background of(Workbench bench) throws NotComputableException {
        Background background = bench.shared(Background.class, same -> new Background(Uncleaned.of(same)));
        if (Double.isNaN(background.continuity.suppressedShare(0, background.steps()))) {
            throw new NotComputableException("Most electrodes are flat at every moment.");
        }
        return background;
    }

    int steps() {
        return sizes.steps();
    }

    Continuity continuity() {
        return continuity;
    }

    /** Whether sharp, steady beats were taken for the heart's with no ECG lead to prove it. */
    boolean isHeartGuessed() {
        return heartGuessed;
    }

    /** The median size over traces and seconds. */
    double voltageUv() {
        return Robust.median(sizes.course(STEPS_PER_SECOND, 0.5));
    }

    /** The class of that {@link #voltageUv}. */
    String voltage(double voltageUv) {
        if (continuity.isMostlySuppressed()) {
            return "suppressed";
        }
        return voltageUv < NORMAL_FROM_UV ? "low" : "normal";
    }

    boolean showsBrain() {
        return showsBrain;
    }

    /** Completes "because …". */
    Optional<String> lackOfWaves() {
        if (!showsBrain) {
            return Optional.of(Departure.NO_BRAIN_SIGNAL.clause());
        }
        return Optional.of("the EEG is suppressed throughout, and no brain signal stands out from the noise")
                .filter(reason -> continuity.suppressedShare(0, steps()) > Continuity.ALL_THE_TIME);
    }

    /** Between those steps. */
    boolean showsBrain(int from, int to) {
        int windowSteps = Spectra.WINDOW_SECONDS * STEPS_PER_SECOND;
        return BrainSignal.isSeen(spectra, (from + windowSteps - 1) / windowSteps, to / windowSteps);
    }

    double amplitudeRatio() {
        return continuity.amplitudeRatio(measured);
    }

    Optional<Symmetry> symmetry() {
        return Symmetry.of(derivations, typical);
    }

    /** The power of delta and theta over that of alpha and beta, in the median trace. */
    double slowingRatio() {
        return Robust.medianOf(
                typical,
                trace -> trace.between(1, 7.5).sum() / trace.between(8, 30).sum());
    }

    /** The band whose waves fill the most time outside flat stretches. A wave runs between upward crossings of zero. */
    Optional<String> frequency() {
        double[] samples = new double[WAVES.size()];
        for (float[] trace : traces) {
            float[] read = Uncleaned.READING_BAND.apply(trace);
            int start = -1;
            for (int i = 1; i < read.length; i++) {
                if (Float.isNaN(read[i]) || continuity.isFlat(i / Sizes.STEP_SAMPLES)) {
                    start = -1;
                } else if (read[i - 1] < 0 && read[i] >= 0) {
                    int length = start < 0 ? 0 : i - start;
                    samples[length > RATE_HZ / 4 ? 0 : length > RATE_HZ / 8 ? 1 : 2] += length;
                    start = i;
                }
            }
        }
        int band = Rows.highestAt(samples);
        return samples[band] > 0 ? Optional.of(WAVES.get(band)) : Optional.empty();
    }

    private static float[] scaled(float[] trace, float gain) {
        float[] scaled = new float[trace.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = gain * trace[i];
        }
        return scaled;
    }
}
