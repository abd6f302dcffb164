package vigil.dsp.markers.uncleaned;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.dsp.clean.components.Beats;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/** The times of the heart's beats, by which its echo is taken out of a trace. Internal. */
public final class Heartbeat {
    private static final int FEWEST_PER_MINUTE = 30;
    private static final int MOST_PER_MINUTE = 190;

    /** The brain's sharp waves last 70 ms and more. */
    private static final double WIDEST_SECONDS = 0.055;

    private static final double LEAST_STEADINESS = 0.6;

    /** Neighbouring electrodes see much the same heart, so a larger peak between them is the brain's. */
    private static final double LARGEST_ECHO_UV = 80;

    /** In samples around the R peak: from the P wave to the T wave, and the QRS complex. */
    private static final int BEFORE = RATE_HZ / 5;

    private static final int AFTER = 2 * RATE_HZ / 5;
    private static final int QRS = RATE_HZ / 25;

    private final int[] peaks;

    private Heartbeat(Beats beats) {
        peaks = beats.peaks();
    }

    /** From ECG leads, where even an irregular beat is the heart's. */
    static Optional<Heartbeat> inLeads(float[][] leads) {
        return steadiest(Arrays.stream(leads).map(lead -> new Beats(lead, RATE_HZ)));
    }

    /** From the EEG itself. It is a guess, since small, narrow and steady discharges look the same. */
    public static Optional<Heartbeat> guessedIn(float[][] traces) {
        return steadiest(Arrays.stream(traces)
                        .map(trace -> new Beats(trace, RATE_HZ))
                        .filter(beats ->
                                beats.steadiness() >= LEAST_STEADINESS && beats.widthSeconds() <= WIDEST_SECONDS))
                .filter(found -> Arrays.stream(traces)
                        .allMatch(trace -> Rows.peak(found.typicalBeat(trace), 0, BEFORE + AFTER) < LARGEST_ECHO_UV));
    }

    /** Leaves alone a trace in which the beats do not stand out. */
    public void removeFrom(float[] trace) {
        float[] beat = typicalBeat(trace);
        if (!(Rows.peak(beat, BEFORE - QRS, BEFORE + QRS) > 1.5 * Robust.standardDeviation(Rows.sample(trace, 2048)))) {
            return;
        }
        int done = 0;
        for (int peak : peaks) {
            int end = Math.min(trace.length, peak + AFTER);
            for (int i = Math.max(done, peak - BEFORE); i < end; i++) {
                trace[i] -= beat[i - peak + BEFORE];
            }
            done = end;
        }
        // The complex is too steep to be met to the sample, so what is left of it is bridged.
        for (int peak : peaks) {
            int from = Math.max(0, peak - QRS);
            int to = Math.min(trace.length - 1, peak + QRS);
            for (int i = from + 1; i < to; i++) {
                trace[i] = trace[from] + (trace[to] - trace[from]) * (i - from) / (to - from);
            }
        }
    }

    private static Optional<Heartbeat> steadiest(Stream<Beats> candidates) {
        return candidates
                .filter(beats -> beats.perMinute() >= FEWEST_PER_MINUTE && beats.perMinute() <= MOST_PER_MINUTE)
                .max(Comparator.comparingDouble(Beats::steadiness))
                .map(Heartbeat::new);
    }

    /** The median, so that a burst under some of the beats is not copied to the rest. */
    private float[] typicalBeat(float[] trace) {
        float[] beat = new float[BEFORE + AFTER];
        double[] values = new double[peaks.length];
        for (int lag = 0; lag < beat.length; lag++) {
            for (int i = 0; i < peaks.length; i++) {
                int at = peaks[i] - BEFORE + lag;
                values[i] = at >= 0 && at < trace.length ? trace[at] : Double.NaN;
            }
            double median = Robust.median(values);
            beat[lag] = Double.isNaN(median) ? 0 : (float) median;
        }
        return beat;
    }
}
