package vigil.models.nn;

import java.util.List;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** Normalises each channel over the examples and steps of a batch. */
public final class BatchNorm implements Layer {
    private final Shape shape;
    private final Normaliser normaliser;
    private float[][] lastBatch = {};

    public BatchNorm(Shape shape) {
        this.shape = shape;
        normaliser = new Normaliser("norm", shape.channels());
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        lastBatch = batch;
        float[][] result = new float[batch.length][shape.size()];
        double count = (double) batch.length * shape.steps();
        for (int channel = 0; channel < shape.channels(); channel++) {
            if (mode instanceof Mode.Training) {
                double mean = sum(batch, channel) / count;
                normaliser.useBatch(channel, mean, sumOfProducts(batch, batch, channel) / count - mean * mean, count);
            } else {
                normaliser.useStored(channel);
            }
            addChannel(result, normaliser.scale(channel), batch, normaliser.offset(channel), channel);
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] result = new float[gradient.length][shape.size()];
        for (int channel = 0; channel < shape.channels(); channel++) {
            Normaliser.Correction correction =
                    normaliser.backward(channel, sum(gradient, channel), sumOfProducts(gradient, lastBatch, channel));
            addChannel(result, correction.xSlope(), lastBatch, correction.constant(), channel);
            addChannel(result, normaliser.scale(channel), gradient, 0, channel);
        }
        return result;
    }

    @Override
    public Node export(Node input) {
        float[] scales = new float[shape.channels()];
        float[] offsets = new float[shape.channels()];
        for (int channel = 0; channel < scales.length; channel++) {
            normaliser.useStored(channel);
            scales[channel] = (float) normaliser.scale(channel);
            offsets[channel] = (float) normaliser.offset(channel);
        }
        return Operators.depthwise(input, scales, offsets);
    }

    @Override
    public List<Parameter> parameters() {
        return normaliser.parameters();
    }

    @Override
    public List<float[]> statistics() {
        return normaliser.statistics();
    }

    private void addChannel(float[][] target, double scale, float[][] source, double offset, int channel) {
        for (int example = 0; example < target.length; example++) {
            for (int i = channel; i < shape.size(); i += shape.channels()) {
                target[example][i] += (float) (scale * source[example][i] + offset);
            }
        }
    }

    private double sum(float[][] values, int channel) {
        double sum = 0;
        for (float[] example : values) {
            for (int i = channel; i < example.length; i += shape.channels()) {
                sum += example[i];
            }
        }
        return sum;
    }

    private double sumOfProducts(float[][] a, float[][] b, int channel) {
        double sum = 0;
        for (int example = 0; example < a.length; example++) {
            for (int i = channel; i < shape.size(); i += shape.channels()) {
                sum += (double) a[example][i] * b[example][i];
            }
        }
        return sum;
    }
}
