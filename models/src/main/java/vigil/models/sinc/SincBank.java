package vigil.models.sinc;

import static vigil.models.sinc.Sizes.FILTERS;
import static vigil.models.sinc.Sizes.HALF_TAPS;
import static vigil.models.sinc.Sizes.RATE_HZ;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import vigil.models.nn.Parameter;
import vigil.models.nn.Vectors;

/** The Hamming-windowed sinc band-passes, each learnt as a centre and a width in hertz. */
final class SincBank {
    /** A symmetric filter has the same gain at a bin and at its mirror image, so only these are kept. */
    static final int BINS = Hartley.SIZE / 2 + 1;

    private static final float LOWEST_CENTRE_HZ = 1;
    private static final float HIGHEST_CENTRE_HZ = 13;
    private static final float LEAST_WIDTH_HZ = 2;
    private static final float GREATEST_WIDTH_HZ = 5;
    private static final double[] WINDOW = new double[HALF_TAPS];
    /** Each tap's part in each bin's gain, with the inverse transform's factor. */
    private static final float[][] TAP_GAINS = new float[HALF_TAPS][BINS];

    static {
        for (int tap = 0; tap < HALF_TAPS; tap++) {
            WINDOW[tap] = 0.54 + 0.46 * StrictMath.cos(Math.PI * tap / (HALF_TAPS - 1));
            for (int bin = 0; bin < BINS; bin++) {
                double cos = StrictMath.cos(2 * Math.PI * tap * bin / Hartley.SIZE);
                TAP_GAINS[tap][bin] = (float) ((tap == 0 ? 1 : 2) * cos / Hartley.SIZE);
            }
        }
    }

    private final Parameter centres;
    private final Parameter widths;
    private final double[][] taps = new double[FILTERS][HALF_TAPS];
    private final double[][] lowSlopes = new double[FILTERS][HALF_TAPS];
    private final double[][] highSlopes = new double[FILTERS][HALF_TAPS];
    private final float[][] gains = new float[FILTERS][BINS];

    /** Each centre starts in its own part of the range, so that no band gains relevance by having more filters. */
    SincBank(RandomGenerator random) {
        float[] centre = new float[FILTERS];
        float[] width = new float[FILTERS];
        for (int filter = 0; filter < FILTERS; filter++) {
            float place = (filter + random.nextFloat()) / FILTERS;
            centre[filter] = LOWEST_CENTRE_HZ + place * (HIGHEST_CENTRE_HZ - LOWEST_CENTRE_HZ);
            width[filter] = LEAST_WIDTH_HZ + random.nextFloat() * (GREATEST_WIDTH_HZ - LEAST_WIDTH_HZ);
        }
        centres = Parameter.of("sinc.centre", centre).constrained(clamp(LOWEST_CENTRE_HZ, HIGHEST_CENTRE_HZ));
        widths = Parameter.of("sinc.width", width).constrained(clamp(LEAST_WIDTH_HZ, GREATEST_WIDTH_HZ));
    }

    List<Parameter> parameters() {
        return List.of(centres, widths);
    }

    /** A wide filter at a low centre would reach below 0 Hz, and is a low-pass instead. */
    Passband passband(int filter) {
        double centre = centres.values()[filter];
        double half = widths.values()[filter] / 2.0;
        return new Passband(Math.max(0, centre - half), centre + half);
    }

    /** Works out the taps and gains from the present parameters. */
    void design() {
        for (int filter = 0; filter < FILTERS; filter++) {
            Passband band = passband(filter);
            Arrays.fill(taps[filter], 0);
            addLowPass(band.highHz(), 1, taps[filter], highSlopes[filter]);
            addLowPass(band.lowHz(), -1, taps[filter], lowSlopes[filter]);
            Arrays.fill(gains[filter], 0);
            for (int tap = 0; tap < HALF_TAPS; tap++) {
                Kernels.addScaled(gains[filter], (float) taps[filter][tap], TAP_GAINS[tap], BINS);
            }
        }
    }

    /** From the centre outwards. */
    double[] taps(int filter) {
        return taps[filter];
    }

    float gain(int filter, int bin) {
        return gains[filter][bin];
    }

    /** Takes the loss's gradient at the filter's gains, and what reaches its taps by another way. */
    void backward(int filter, float[] gainGradient, double[] tapGradient) {
        double low = 0;
        double high = 0;
        for (int tap = 0; tap < HALF_TAPS; tap++) {
            double slope = tapGradient[tap] + Vectors.dot(gainGradient, 0, TAP_GAINS[tap], 0, BINS);
            low += slope * lowSlopes[filter][tap];
            high += slope * highSlopes[filter][tap];
        }
        low = passband(filter).lowHz() > 0 ? low : 0;
        centres.gradient()[filter] += (float) (high + low);
        widths.gradient()[filter] += (float) ((high - low) / 2);
    }

    /** Also gives each tap's change for a hertz of cutoff. The angle is turned on from tap to tap. */
    private static void addLowPass(double cutoffHz, int sign, double[] taps, double[] slopes) {
        double stepCos = StrictMath.cos(2 * Math.PI * cutoffHz / RATE_HZ);
        double stepSin = StrictMath.sin(2 * Math.PI * cutoffHz / RATE_HZ);
        double cos = 1;
        double sin = 0;
        for (int tap = 0; tap < HALF_TAPS; tap++) {
            taps[tap] += sign * WINDOW[tap] * (tap == 0 ? 2 * cutoffHz / RATE_HZ : sin / (Math.PI * tap));
            slopes[tap] = sign * WINDOW[tap] * 2 * cos / RATE_HZ;
            double nextCos = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = nextCos;
        }
    }

    private static Consumer<float[]> clamp(float low, float high) {
        return values -> {
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.max(low, Math.min(high, values[i]));
            }
        };
    }
}
