package vigil.dsp.markers.background;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;

import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Rows;

/** Keeps muscle from filling a suppression or passing for a burst. */
final class Muscle {
    private static final Filter UNDER_MUSCLE = Butterworth.lowPass(4, 13, RATE_HZ);
    private static final Filter MUSCLE_BAND = Butterworth.highPass(4, 30, RATE_HZ);

    /** The size above 30 Hz against that from 13 to 30 Hz. The brain's own fast activity stays well under this. */
    private static final double MUSCLE_FROM = 0.5;

    private Muscle() {}

    /** The trace up to 30 Hz, but only up to 13 Hz wherever it holds muscle. */
    static float[] without(float[] trace) {
        float[] read = Uncleaned.READING_BAND.apply(trace);
        float[] slow = UNDER_MUSCLE.apply(trace);
        float[] muscle = MUSCLE_BAND.apply(trace);
        float[] fast = Rows.minus(read, slow);
        for (int from = 0; from < trace.length; from += RATE_HZ / 2) {
            int wideFrom = Math.max(0, from - RATE_HZ / 4);
            int wideTo = Math.min(trace.length, from + 3 * RATE_HZ / 4);
            if (Rows.rms(muscle, wideFrom, wideTo) > MUSCLE_FROM * Rows.rms(fast, wideFrom, wideTo)) {
                System.arraycopy(slow, from, read, from, Math.min(RATE_HZ / 2, trace.length - from));
            }
        }
        return read;
    }
}
