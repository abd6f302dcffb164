package vigil.dsp.mvar;

import java.util.List;

/**
 * Squared, row-normalised partial directed coherence (Baccalá and Sameshima 2001), with the level that an absent link
 * exceeds 5% of the time (Takahashi 2007). Both arrays are {@code [source][target]} and shared, so nobody changes them.
 *
 * @param values a target's inflows, its own included, sum to 1
 */
public record Pdc(double[][] values, double[][] thresholds) {
    /** At one frequency, given as a share of the sampling rate. */
    public static Pdc at(MvarModel model, double cyclesPerSample) {
        int channels = model.channels();
        double[] cosines = new double[model.order()];
        double[] sines = new double[model.order()];
        for (int lag = 1; lag <= cosines.length; lag++) {
            cosines[lag - 1] = Math.cos(2 * Math.PI * cyclesPerSample * lag);
            sines[lag - 1] = Math.sin(2 * Math.PI * cyclesPerSample * lag);
        }
        double[][] values = new double[channels][channels];
        double[] inflows = new double[channels];
        for (int source = 0; source < channels; source++) {
            for (int target = 0; target < channels; target++) {
                values[source][target] = squaredResponse(model, source, target, cosines, sines);
                inflows[target] += values[source][target];
            }
        }
        double[][] thresholds = new double[channels][channels];
        for (int source = 0; source < channels; source++) {
            double critical = critical(model.sourceBlock(source), cosines, sines);
            for (int target = 0; target < channels; target++) {
                values[source][target] /= inflows[target];
                thresholds[source][target] = critical * model.noiseVariance(target) / inflows[target];
            }
        }
        return new Pdc(values, thresholds);
    }

    /** The mean of values and of thresholds over a band's frequencies. */
    public static Pdc mean(List<Pdc> frequencies) {
        int channels = frequencies.get(0).values.length;
        Pdc mean = new Pdc(new double[channels][channels], new double[channels][channels]);
        for (Pdc pdc : frequencies) {
            for (int source = 0; source < channels; source++) {
                Rows.add(mean.values[source], pdc.values[source], 1.0 / frequencies.size(), 0, channels);
                Rows.add(mean.thresholds[source], pdc.thresholds[source], 1.0 / frequencies.size(), 0, channels);
            }
        }
        return mean;
    }

    /**
     * The generalised form (Baccalá et al. 2007) of one frequency's values: each channel is measured in units of its own
     * noise, so that a large channel does not pass for a strong source.
     */
    public Pdc generalised(MvarModel model) {
        int channels = values.length;
        Pdc scaled = new Pdc(new double[channels][channels], new double[channels][channels]);
        for (int target = 0; target < channels; target++) {
            double inflow = 0;
            for (int source = 0; source < channels; source++) {
                inflow += values[source][target] * model.noiseVariance(source);
            }
            for (int source = 0; source < channels; source++) {
                double scale = model.noiseVariance(source) / inflow;
                scaled.values[source][target] = scale * values[source][target];
                scaled.thresholds[source][target] = scale * thresholds[source][target];
            }
        }
        return scaled;
    }

    public boolean linked(int source, int target) {
        return source != target && values[source][target] > thresholds[source][target];
    }

    private static double squaredResponse(MvarModel model, int source, int target, double[] cosines, double[] sines) {
        double real = source == target ? 1 : 0;
        double imaginary = 0;
        for (int lag = 1; lag <= cosines.length; lag++) {
            double coefficient = model.coefficient(lag, source, target);
            real -= coefficient * cosines[lag - 1];
            imaginary += coefficient * sines[lag - 1];
        }
        return real * real + imaginary * imaginary;
    }

    /** For a target whose noise has unit variance. */
    private static double critical(double[][] block, double[] cosines, double[] sines) {
        double realVariance = 0;
        double imaginaryVariance = 0;
        double covariance = 0;
        for (int r = 0; r < block.length; r++) {
            double withCosines = 0;
            double withSines = 0;
            for (int s = 0; s < block.length; s++) {
                withCosines += block[r][s] * cosines[s];
                withSines += block[r][s] * sines[s];
            }
            realVariance += cosines[r] * withCosines;
            imaginaryVariance += sines[r] * withSines;
            covariance -= cosines[r] * withSines;
        }
        return Patnaik.critical(realVariance, imaginaryVariance, covariance);
    }
}
