package vigil.dsp.markers.background;

import java.util.List;
import vigil.dsp.math.Robust;

/**
 * Whether anything in the traces looks like a brain's. Its power lies in the slow waves, while an amplifier's noise is
 * small and muscle grows with frequency.
 */
final class BrainSignal {
    /** The smallest slow waves that count, from 1 to 13 Hz. Electrodes in saline give about half. */
    private static final double LEAST_RMS_UV = 1.5;

    /** The density of those waves against that from 18 to 30 Hz. White noise has 1, and muscle less. */
    private static final double LEAST_TILT = 0.6;

    /** A brain must show in this share of the time, which lets a few bursts count but not one touch of a lead. */
    private static final double LEAST_SHARE = 0.05;

    private BrainSignal() {}

    /** Judges those windows of {@link Spectra}. */
    static boolean isSeen(List<Spectra> traces, int from, int to) {
        int known = 0;
        int seen = 0;
        for (int window = from; window < to; window++) {
            double[] margins = new double[traces.size()];
            for (int trace = 0; trace < margins.length; trace++) {
                double slow = traces.get(trace).density(window, 1, 13);
                double fast = traces.get(trace).density(window, 18, 30);
                margins[trace] = Math.min(12 * slow / (LEAST_RMS_UV * LEAST_RMS_UV), slow / fast / LEAST_TILT);
            }
            double margin = Robust.quantile(margins, Continuity.MOST_TRACES);
            known += Double.isNaN(margin) ? 0 : 1;
            seen += margin >= 1 ? 1 : 0;
        }
        return seen >= LEAST_SHARE * known;
    }
}
