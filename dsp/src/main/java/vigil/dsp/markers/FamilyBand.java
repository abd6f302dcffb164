package vigil.dsp.markers;

import java.util.List;
import vigil.dsp.filter.Fir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/** The reference and band that families give the signal after standard cleaning. */
public final class FamilyBand {
    /** The mean of fewer channels is too far from zero to serve as a reference. */
    public static final int FEWEST_FOR_AVERAGE_REFERENCE = 16;

    private static final double LOW_HZ = 0.5;

    private FamilyBand() {}

    /** The wanted channels at that rate, from 0.5 Hz up, against the mean of all channels if there are enough. */
    public static Recording of(Recording all, List<String> wanted, double rateHz, double highHz) {
        Recording picked = all.pick(wanted);
        if (all.data().length >= FEWEST_FOR_AVERAGE_REFERENCE) {
            float[] reference = mean(all.data());
            picked = picked.map(row -> Rows.minus(row, reference));
        }
        return Fir.bandPass(LOW_HZ, highHz, rateHz).apply(Resampler.to(rateHz, picked));
    }

    private static float[] mean(float[][] rows) {
        float[] mean = new float[rows[0].length];
        for (float[] row : rows) {
            Rows.addScaled(mean, 1f / rows.length, row, 0, mean.length);
        }
        return mean;
    }
}
