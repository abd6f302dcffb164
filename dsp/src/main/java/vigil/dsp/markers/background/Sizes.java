package vigil.dsp.markers.background;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.math.Robust;

/** How large the traces are, peak to peak, from moment to moment. */
final class Sizes {
    static final int STEPS_PER_SECOND = 16;
    static final int STEP_SAMPLES = RATE_HZ / STEPS_PER_SECOND;

    /** The lowest and highest value of each step of one trace; NaN where it is lost. */
    private record Extremes(float[] lowest, float[] highest) {
        double size(int from, int steps) {
            float low = lowest[from];
            float high = highest[from];
            for (int step = from + 1; step < from + steps; step++) {
                low = Math.min(low, lowest[step]);
                high = Math.max(high, highest[step]);
            }
            return high - low;
        }
    }

    private final List<Extremes> traces;
    private final int steps;

    /** Takes traces in the band in which they are to be measured. */
    Sizes(float[][] rows) {
        steps = rows[0].length / STEP_SAMPLES;
        traces = Parallel.map(rows.length, trace -> extremes(rows[trace]));
    }

    int steps() {
        return steps;
    }

    /**
     * For each step at which a window of that length starts, the size that this share of the traces stays under. NaN
     * where more than half of them are lost.
     */
    double[] course(int windowSteps, double share) {
        double[] course = new double[steps - windowSteps + 1];
        double[] sizes = new double[traces.size()];
        for (int start = 0; start < course.length; start++) {
            int lost = 0;
            for (int trace = 0; trace < sizes.length; trace++) {
                sizes[trace] = traces.get(trace).size(start, windowSteps);
                lost += Double.isNaN(sizes[trace]) ? 1 : 0;
            }
            course[start] = 2 * lost > sizes.length ? Double.NaN : Robust.quantile(sizes, share);
        }
        return course;
    }

    private Extremes extremes(float[] read) {
        Extremes extremes = new Extremes(new float[steps], new float[steps]);
        Arrays.fill(extremes.lowest, Float.POSITIVE_INFINITY);
        Arrays.fill(extremes.highest, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < steps * STEP_SAMPLES; i++) {
            int step = i / STEP_SAMPLES;
            extremes.lowest[step] = Math.min(extremes.lowest[step], read[i]);
            extremes.highest[step] = Math.max(extremes.highest[step], read[i]);
        }
        return extremes;
    }
}
