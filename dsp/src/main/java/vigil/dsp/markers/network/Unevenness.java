package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.math.Robust;

/**
 * The threshold assumes a steady signal. When all channels swell and fade together, as in burst-suppression, the few
 * large epochs decide the fit, and the threshold is too low by about this factor.
 */
final class Unevenness {
    /** From here on, chance links are several times as frequent as they should be. */
    static final double MISLEADING = 2;

    private Unevenness() {}

    /** The mean square of the drawn epochs' power over its squared mean: 1 if all are alike. */
    static double of(List<double[][]> epochs, int[] draw) {
        double[][] shares = new double[draw.length][epochs.get(0).length];
        for (int channel = 0; channel < shares[0].length; channel++) {
            double total = 0;
            for (int k = 0; k < draw.length; k++) {
                for (double value : epochs.get(draw[k])[channel]) {
                    shares[k][channel] += value * value;
                }
                total += shares[k][channel];
            }
            for (double[] epoch : shares) {
                epoch[channel] /= total;
            }
        }
        double[] powers = Arrays.stream(shares).mapToDouble(Robust::median).toArray();
        double sum = Arrays.stream(powers).sum();
        return draw.length * Arrays.stream(powers).map(power -> power * power).sum() / (sum * sum);
    }
}
