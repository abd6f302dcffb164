package vigil.dsp.markers.background;

import static vigil.dsp.markers.background.Sizes.STEPS_PER_SECOND;
import static vigil.dsp.markers.background.Sizes.STEP_SAMPLES;

import java.util.Arrays;
import java.util.BitSet;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/**
 * Which moments are suppressed or attenuated. Bursts and suppressions must differ about threefold,
 * so that an evenly small EEG does not fall apart into both. Times are steps of {@link Sizes}.
 */
final class Continuity {
    /** Three traces in four must be flat, so one loose electrode hides nothing and one weak side proves nothing. */
    static final double MOST_TRACES = 0.75;

    /** A larger share of suppression leaves no bursts to speak of. */
    static final double ALL_THE_TIME = 0.99;

    private static final double SUPPRESSED_UV = 10;

    /** Larger waves are a background of their own, as when the eyes open, or between movements. */
    private static final double ATTENUATED_UV = 20;

    private static final double SMALLEST_BURST_UV = 15;

    private static final int HALF_SECOND = STEPS_PER_SECOND / 2;
    private static final int LONGEST_SPIKE_STEPS = STEPS_PER_SECOND / 4;

    private final BitSet known = new BitSet();
    private final BitSet suppressed = new BitSet();
    private final BitSet attenuated = new BitSet();
    private final boolean mostlySuppressed;

    /** Without bipolar pairs, chance dips and blinks fool it more easily: it wants longer suppressions, and sees no attenuation. */
    Continuity(Sizes sizes, boolean bipolar) {
        int shortest = bipolar ? HALF_SECOND : STEPS_PER_SECOND;
        double[] brief = sizes.course(shortest, MOST_TRACES);
        double[] second = sizes.course(STEPS_PER_SECOND, MOST_TRACES);
        mostlySuppressed = Robust.median(second) < SUPPRESSED_UV;
        double flatUv = mostlySuppressed
                ? Math.max(SUPPRESSED_UV, Math.min(SMALLEST_BURST_UV, 3 * Robust.median(brief)))
                : Math.min(SUPPRESSED_UV, Robust.quantile(brief, 0.9) / 3);
        mark(known, brief, Double.POSITIVE_INFINITY, shortest);
        mark(suppressed, brief, flatUv, shortest);
        if (mostlySuppressed) {
            bridgeSpikes();
        }
        if (bipolar) {
            // What the smaller traces reach, since a blink or a movement raises only some.
            double backgroundUv = Robust.quantile(sizes.course(STEPS_PER_SECOND, 1 - MOST_TRACES), 0.9);
            mark(attenuated, second, Math.min(ATTENUATED_UV, backgroundUv / 2), STEPS_PER_SECOND);
            attenuated.andNot(suppressed);
        }
    }

    /** The term of the American Clinical Neurophysiology Society for those shares of time. */
    static String term(double suppressedShare, double attenuatedShare) {
        double share = suppressedShare + attenuatedShare;
        if (share < Suppression.DISCONTINUOUS_FROM) {
            return share < 0.01 ? "continuous" : "nearly continuous";
        }
        if (share < 0.5) {
            return "discontinuous";
        }
        if (attenuatedShare > suppressedShare) {
            return "burst-attenuation";
        }
        return share <= ALL_THE_TIME ? "burst-suppression" : "suppression";
    }

    boolean isMostlySuppressed() {
        return mostlySuppressed;
    }

    boolean isFlat(int step) {
        return suppressed.get(step) || attenuated.get(step);
    }

    /** Of the time in which the electrodes were there; NaN when they never were. */
    double suppressedShare(int from, int to) {
        return share(suppressed, from, to);
    }

    double attenuatedShare(int from, int to) {
        return share(attenuated, from, to);
    }

    /** Ruijter's: the standard deviation outside suppressions over that inside, as the mean over the traces. */
    double amplitudeRatio(float[][] traces) {
        BitSet bursts = (BitSet) known.clone();
        bursts.andNot(suppressed);
        return Arrays.stream(traces)
                .mapToDouble(trace -> rms(trace, bursts) / rms(trace, suppressed))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private double share(BitSet steps, int from, int to) {
        return (double) steps.get(from, to).cardinality() / known.get(from, to).cardinality();
    }

    /** A lone spike is no burst. */
    private void bridgeSpikes() {
        for (int from = suppressed.nextClearBit(0); from < known.length(); ) {
            int next = suppressed.nextSetBit(from);
            int to = next < 0 ? known.length() : next;
            if (to - from <= LONGEST_SPIKE_STEPS) {
                suppressed.set(from, to);
            }
            from = suppressed.nextClearBit(to);
        }
        suppressed.and(known);
    }

    private static void mark(BitSet steps, double[] course, double underUv, int windowSteps) {
        for (int start = 0; start < course.length; start++) {
            if (course[start] < underUv) {
                steps.set(start, start + windowSteps);
            }
        }
    }

    private static double rms(float[] trace, BitSet steps) {
        return Math.sqrt(steps.stream()
                .mapToDouble(step -> Rows.dot(trace, trace, step * STEP_SAMPLES, (step + 1) * STEP_SAMPLES))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }
}
