package vigil.dsp.markers.background;

import java.util.OptionalDouble;
import vigil.dsp.math.Rows;

/** The burst-suppression ratio: the share of time in runs longer than 0.5 s that stay within ±5 µV. */
public final class Suppression {
    static final double DISCONTINUOUS_FROM = 0.1;

    private static final float SUPPRESSED_UV = 5;
    private static final double RUN_SECONDS = 0.5;

    /** Below any amplifier's own noise, so nothing is connected. */
    private static final float DEAD_UV = 0.05f;

    private Suppression() {}

    /**
     * Gaps (NaN) and dead stretches count on neither side, since a lost electrode must not read as a silent brain.
     *
     * @param microvolts one high-passed channel; monitors take the last 63 s
     * @return empty when less than half of the finite samples are alive, or less than a second
     */
    public static OptionalDouble ratio(float[] microvolts, double rateHz) {
        int finite = Rows.finiteSamples(microvolts);
        int dead = samplesInRuns(microvolts, DEAD_UV, rateHz);
        int alive = finite - dead;
        if (alive < Math.max(rateHz, dead)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of((samplesInRuns(microvolts, SUPPRESSED_UV, rateHz) - dead) / (double) alive);
    }

    private static int samplesInRuns(float[] microvolts, float limitUv, double rateHz) {
        int total = 0;
        int run = 0;
        for (int i = 0; i <= microvolts.length; i++) {
            if (i < microvolts.length && Math.abs(microvolts[i]) <= limitUv) {
                run++;
            } else {
                total += run > RUN_SECONDS * rateHz ? run : 0;
                run = 0;
            }
        }
        return total;
    }
}
