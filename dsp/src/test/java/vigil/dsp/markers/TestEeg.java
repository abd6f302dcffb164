package vigil.dsp.markers;

import java.util.Arrays;
import java.util.Random;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;

/** Signals for the families' tests. */
public final class TestEeg {
    public static final int RATE_HZ = 250;

    private TestEeg() {}

    /** One 0.8 s epoch of theta, alpha and noise, whose markers are known from NumPy. */
    public static float[] x() {
        double[] noise =
                Arrays.stream(Signals.noise(3, 200)).map(value -> 5 * value).toArray();
        return Signals.sum(Signals.sine(20, 6, RATE_HZ, 200), Signals.sine(10, 10, RATE_HZ, 200), noise);
    }

    /** The theta of {@link #x} one radian later, in other noise. */
    public static float[] y() {
        double[] noise = Signals.noise(3, 400);
        double[] y = new double[200];
        Arrays.setAll(y, k -> 20 * Math.sin(2 * Math.PI * 6 * k / RATE_HZ - 1) + 5 * noise[200 + k]);
        return Signals.sum(y);
    }

    /** Independent white noise of 10 µV at each of the 19 sites. */
    public static float[][] noise(long seed, int samples) {
        Random random = new Random(seed);
        float[][] rows = new float[Sites.TEN_TWENTY.size()][samples];
        for (float[] row : rows) {
            for (int i = 0; i < samples; i++) {
                row[i] = (float) (10 * random.nextGaussian());
            }
        }
        return rows;
    }

    /** The rows take the first of the 10-20 sites. */
    public static Recording of(double rateHz, float[]... rows) {
        return Recording.ofEeg(Sites.TEN_TWENTY.subList(0, rows.length), rateHz, rows, Origin.SIMULATED);
    }

    public static FamilyResult uncleaned(MarkerFamily family, double rateHz, float[]... rows) {
        return family.compute(Cleaner.clean(of(rateHz, rows), CleaningSettings.NONE));
    }

    public static float[] repeated(float[] epoch, int times) {
        float[] row = new float[epoch.length * times];
        for (int time = 0; time < times; time++) {
            System.arraycopy(epoch, 0, row, time * epoch.length, epoch.length);
        }
        return row;
    }
}
