package vigil.models.sccnn;

import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** The largest value of each channel in windows that do not overlap. Steps that fill no window are dropped. */
final class MaxPool implements Layer {
    private final Shape input;
    private final Shape shape;
    private final int width;
    private int[][] winners = {};

    MaxPool(Shape input, int width) {
        this.input = input;
        this.width = width;
        shape = new Shape(input.steps() / width, input.channels());
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        int channels = shape.channels();
        winners = new int[batch.length][shape.size()];
        float[][] result = new float[batch.length][shape.size()];
        for (int example = 0; example < batch.length; example++) {
            float[] values = batch[example];
            for (int i = 0; i < shape.size(); i++) {
                int first = i / channels * width * channels + i % channels;
                int best = first;
                for (int at = first + channels; at < first + width * channels; at += channels) {
                    best = values[at] > values[best] ? at : best;
                }
                winners[example][i] = best;
                result[example][i] = values[best];
            }
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] result = new float[gradient.length][input.size()];
        for (int example = 0; example < gradient.length; example++) {
            for (int i = 0; i < shape.size(); i++) {
                result[example][winners[example][i]] = gradient[example][i];
            }
        }
        return result;
    }

    @Override
    public Node export(Node signal) {
        return Operators.maxPool(signal, width);
    }
}
