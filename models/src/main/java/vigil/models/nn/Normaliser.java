package vigil.models.nn;

import java.util.Arrays;
import java.util.List;

/**
 * The arithmetic of batch normalisation (Ioffe and Szegedy 2015) for each channel, apart from how the values are laid
 * out. Forwards a channel is {@code scale * x + offset}; backwards it is {@code scale * g + xSlope * x + constant}.
 */
public final class Normaliser {
    private static final double EPSILON = 1e-5;
    private static final double MOMENTUM = 0.1;

    private final Parameter gain;
    private final Parameter shift;
    private final float[] runningMean;
    private final float[] runningVariance;
    private final double[] mean;
    private final double[] inverseDeviation;
    private final double[] count;

    /** The part of the input's gradient that passes through the batch's mean and variance. */
    public record Correction(double xSlope, double constant) {}

    public Normaliser(String name, int channels) {
        gain = Parameter.filled(name + ".gain", channels, 1);
        shift = Parameter.filled(name + ".shift", channels, 0);
        runningMean = new float[channels];
        runningVariance = new float[channels];
        Arrays.fill(runningVariance, 1);
        mean = new double[channels];
        inverseDeviation = new double[channels];
        count = new double[channels];
    }

    /** Normalises by a batch's own mean and variance over so many values, and moves the stored ones towards them. */
    public void useBatch(int channel, double batchMean, double batchVariance, double values) {
        double variance = Math.max(0, batchVariance);
        use(channel, batchMean, variance);
        count[channel] = values;
        double unbiased = variance * values / Math.max(1, values - 1);
        runningMean[channel] += (float) (MOMENTUM * (batchMean - runningMean[channel]));
        runningVariance[channel] += (float) (MOMENTUM * (unbiased - runningVariance[channel]));
    }

    public void useStored(int channel) {
        use(channel, runningMean[channel], runningVariance[channel]);
    }

    public double scale(int channel) {
        return gain.values()[channel] * inverseDeviation[channel];
    }

    public double offset(int channel) {
        return shift.values()[channel] - scale(channel) * mean[channel];
    }

    /** Takes the sums of the output's gradient g and of g times the input, and adds to the parameters' gradients. */
    public Correction backward(int channel, double sum, double sumTimesInput) {
        double sumTimesNormalised = (sumTimesInput - mean[channel] * sum) * inverseDeviation[channel];
        gain.gradient()[channel] += (float) sumTimesNormalised;
        shift.gradient()[channel] += (float) sum;
        double xSlope = -scale(channel) * sumTimesNormalised * inverseDeviation[channel] / count[channel];
        return new Correction(xSlope, -scale(channel) * sum / count[channel] - xSlope * mean[channel]);
    }

    public List<Parameter> parameters() {
        return List.of(gain, shift);
    }

    public List<float[]> statistics() {
        return List.of(runningMean, runningVariance);
    }

    private void use(int channel, double centre, double variance) {
        mean[channel] = centre;
        inverseDeviation[channel] = 1 / Math.sqrt(variance + EPSILON);
    }
}
