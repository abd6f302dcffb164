package vigil.dsp.clean.components;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.math.Robust;
import vigil.dsp.signal.Span;

/** The large slow waves of a signal. Blinks come when they will, while a brain's discharges keep time. Internal. */
public final class Deflections {
    /** Reached by one blink a minute. */
    private static final double TOP_SHARE = 0.998;

    private static final double LEAST_OF_TOP = 0.4;
    private static final double SAME_WAVE_SECONDS = 0.5;
    /** ACNS asks for six cycles, but healthy people blink up to 14 times in step, though not quickly. */
    private static final List<Pace> PACES = List.of(new Pace(20, 2.2, 0.25), new Pace(10, 1.2, 0.4));

    private static final Pace BURST = new Pace(3, 1.2, 0.4);

    private final double rateHz;
    private final int samples;
    private final double topMicrovolts;
    private final List<Integer> peaks = new ArrayList<>();

    /** So many waves in a row, with no longer interval, each within that share of the one before. */
    private record Pace(int fewest, double longestSeconds, double steadyWithin) {
        boolean isSteady(int before, int after) {
            return Math.abs(after - before) <= steadyWithin * Math.max(before, after);
        }
    }

    /** Takes a row without an offset. Files differ in polarity, so the waves are taken to go its larger way. */
    public Deflections(float[] row, double rateHz) {
        this.rateHz = rateHz;
        samples = row.length;
        float[] slow = EyeMovements.slow(row, rateHz);
        double up = Robust.quantile(slow, TOP_SHARE);
        double down = -Robust.quantile(slow, 1 - TOP_SHARE);
        topMicrovolts = Math.max(up, down);
        int sign = up >= down ? 1 : -1;
        int peak = -1;
        for (int i = 0; i < slow.length; i++) {
            if (sign * slow[i] > LEAST_OF_TOP * topMicrovolts) {
                peak = peak < 0 || sign * slow[i] > sign * slow[peak] ? i : peak;
            } else if (peak >= 0 && !(sign * slow[i] > LEAST_OF_TOP * topMicrovolts / 2)) {
                peaks.add(peak);
                peak = -1;
            }
        }
    }

    /** The height of the largest waves. */
    double topMicrovolts() {
        return topMicrovolts;
    }

    /** The share of the waves that come in bursts. */
    double burstShare() {
        List<Span> bursts = runs(BURST);
        long within = peaks.stream()
                .filter(peak -> bursts.stream().anyMatch(burst -> peak >= burst.start() && peak <= burst.end()))
                .count();
        return (double) within / Math.max(1, peaks.size());
    }

    double perMinute() {
        return 60 * rateHz * peaks.size() / samples;
    }

    /** The share of these waves that come with one of the others. */
    double shareWith(Deflections others) {
        long shared = peaks.stream()
                .filter(peak ->
                        others.peaks.stream().anyMatch(other -> Math.abs(other - peak) <= SAME_WAVE_SECONDS * rateHz))
                .count();
        return (double) shared / Math.max(1, peaks.size());
    }

    /** Where the waves keep time for longer than eyes do. */
    public List<Span> periodicRuns() {
        return PACES.stream().flatMap(pace -> runs(pace).stream()).toList();
    }

    private List<Span> runs(Pace pace) {
        List<Span> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= peaks.size(); next++) {
            boolean soon = next < peaks.size() && intervalBefore(next) <= pace.longestSeconds * rateHz;
            if (!soon || (next - first > 1 && !pace.isSteady(intervalBefore(next - 1), intervalBefore(next)))) {
                if (next - first >= pace.fewest) {
                    runs.add(new Span(peaks.get(first), peaks.get(next - 1)));
                }
                first = soon ? next - 1 : next;
            }
        }
        return runs;
    }

    private int intervalBefore(int peak) {
        return peaks.get(peak) - peaks.get(peak - 1);
    }
}
