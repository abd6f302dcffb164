package vigil.drivers.scalp;

import java.util.Arrays;
import vigil.dsp.montage.Sites;

/** 1/f activity from a source under each 10-20 site, so that neighbouring channels resemble each other. */
final class Background implements Activity {
    /** Low-pass filters two octaves apart add up to a straight slope on logarithmic axes. */
    private static final double[] CORNERS_HZ = {0.5, 2, 8, 32};

    private static final double POWER_EXPONENT = 1.3;
    private static final double SOURCE_WIDTH_RADIANS = 0.55;
    private static final double LOCAL_SHARE = 0.15;

    private final Noise noise;
    private final double[][] fields;
    private final double[] poles = new double[CORNERS_HZ.length];
    private final double[] gains = new double[CORNERS_HZ.length];
    private final double[][] states;
    private final double[] scales;
    private final double[] white;

    Background(Head head, double rateHz, double microvolts, Noise noise) {
        this.noise = noise;
        fields = Sites.TEN_TWENTY.stream()
                .map(site -> head.field(site, SOURCE_WIDTH_RADIANS))
                .toArray(double[][]::new);
        Arrays.setAll(poles, k -> StrictMath.exp(-2 * Math.PI * CORNERS_HZ[k] / rateHz));
        Arrays.setAll(gains, k -> (1 - poles[k]) * StrictMath.pow(CORNERS_HZ[k], -POWER_EXPONENT / 2));
        states = new double[CORNERS_HZ.length][head.size()];
        white = new double[head.size()];
        scales = new double[head.size()];
        Arrays.setAll(scales, channel -> {
            double shared = Arrays.stream(fields)
                    .mapToDouble(field -> field[channel] * field[channel])
                    .sum();
            return shared == 0 ? 0 : microvolts / Math.sqrt((shared + LOCAL_SHARE * LOCAL_SHARE) * powerGain());
        });
    }

    @Override
    public void addTo(double[] microvolts, long sample) {
        for (int n = 0; n < white.length; n++) {
            white[n] = LOCAL_SHARE * noise.next();
        }
        for (double[] field : fields) {
            Head.add(noise.next(), field, white);
        }
        for (int k = 0; k < states.length; k++) {
            double[] state = states[k];
            double pole = poles[k];
            double gain = gains[k];
            for (int n = 0; n < state.length; n++) {
                state[n] = pole * state[n] + gain * white[n];
                microvolts[n] += scales[n] * state[n];
            }
        }
    }

    private double powerGain() {
        double sum = 0;
        for (int j = 0; j < poles.length; j++) {
            for (int k = 0; k < poles.length; k++) {
                sum += gains[j] * gains[k] / (1 - poles[j] * poles[k]);
            }
        }
        return sum;
    }
}
