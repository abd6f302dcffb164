package vigil.dsp.clean.components;

import java.util.Arrays;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/** Finds the moments at which an ocular component's eyes move, so that the time between can be left alone. */
final class EyeMovements {
    private static final double LEAST_MICROVOLTS = 25;
    private static final double TIMES_QUIET = 3.5;
    private static final double MARGIN_SECONDS = 0.1;
    private static final double FADE_SECONDS = 0.15;
    private static final double HIGHEST_HZ = 6;
    private static final double BAND_HZ = 13;
    /** Subtracting for longer than this would lower the rank after all. */
    private static final double MOST_SHARE = 0.6;

    private EyeMovements() {}

    /** The RMS of the slow waves in a calm second: the lower quartile of them all. */
    static double quietMicrovolts(float[] course, double rateHz) {
        float[] slow = slow(course, rateHz);
        int second = (int) Math.round(rateHz);
        double[] levels = new double[course.length / second];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Rows.rms(slow, i * second, (i + 1) * second);
        }
        return Robust.quantile(levels, 0.25);
    }

    /** The time course, faded to zero away from the movements. */
    static float[] isolated(float[] course, double quietMicrovolts, double rateHz) {
        int margin = (int) (MARGIN_SECONDS * rateHz);
        int fade = (int) (FADE_SECONDS * rateHz);
        float[] slow = slow(course, rateHz);
        int[] distances = new int[course.length];
        double threshold = Math.max(LEAST_MICROVOLTS, TIMES_QUIET * quietMicrovolts);
        while (measure(slow, threshold, margin + fade, distances) > MOST_SHARE * course.length) {
            threshold *= 1.25;
        }
        float[] movements = inBand(course, rateHz);
        float[] isolated = new float[course.length];
        for (int i = 0; i < course.length; i++) {
            float part = (float) Math.min(fade, margin + fade - distances[i]) / fade;
            isolated[i] = movements[i] * part * part * (3 - 2 * part);
        }
        return isolated;
    }

    /** The band that is subtracted. What a component holds above it is muscle, and would be copied to other channels. */
    static float[] inBand(float[] row, double rateHz) {
        return rateHz > 2 * BAND_HZ ? Butterworth.lowPass(4, BAND_HZ, rateHz).apply(row) : row;
    }

    /** Without the forehead's muscle, which shares the component. */
    static float[] slow(float[] course, double rateHz) {
        return Butterworth.lowPass(2, HIGHEST_HZ, rateHz).apply(course);
    }

    /** Writes each sample's distance from one beyond the threshold, up to the reach; returns how many are within it. */
    private static int measure(float[] course, double threshold, int reach, int[] distances) {
        Arrays.fill(distances, reach);
        for (int i = 0; i < course.length; i++) {
            if (Math.abs(course[i]) > threshold) {
                distances[i] = 0;
            } else if (i > 0) {
                distances[i] = Math.min(reach, distances[i - 1] + 1);
            }
        }
        int within = 0;
        for (int i = course.length - 2; i >= 0; i--) {
            distances[i] = Math.min(distances[i], distances[i + 1] + 1);
            within += distances[i] < reach ? 1 : 0;
        }
        return within;
    }
}
