package vigil.models.nn;

import java.util.List;
import java.util.random.RandomGenerator;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** A fully connected layer over the channels of each step. */
public final class Dense implements Layer {
    private final int inputs;
    private final Shape shape;
    private final Parameter weights;
    private final Parameter bias;
    private float[][] lastBatch = {};

    public Dense(Shape input, int outputs, RandomGenerator random) {
        this(input, outputs, Double.POSITIVE_INFINITY, random);
    }

    /** Glorot's uniform start. Each output's weights are held to a length of {@code maxNorm}. */
    public Dense(Shape input, int outputs, double maxNorm, RandomGenerator random) {
        inputs = input.channels();
        shape = new Shape(input.steps(), outputs);
        weights = Parameter.uniform("dense.weights", outputs * inputs, Math.sqrt(6.0 / (inputs + outputs)), random)
                .withMaxNorm(inputs, maxNorm);
        bias = Parameter.filled("dense.bias", outputs, 0);
    }

    public float weight(int output, int input) {
        return weights.values()[output * inputs + input];
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        lastBatch = batch;
        int outputs = shape.channels();
        float[][] result = new float[batch.length][shape.size()];
        for (int example = 0; example < batch.length; example++) {
            for (int step = 0; step < shape.steps(); step++) {
                for (int output = 0; output < outputs; output++) {
                    result[example][step * outputs + output] = bias.values()[output]
                            + Vectors.dot(weights.values(), output * inputs, batch[example], step * inputs, inputs);
                }
            }
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        int outputs = shape.channels();
        float[][] result = new float[gradient.length][shape.steps() * inputs];
        for (int example = 0; example < gradient.length; example++) {
            for (int step = 0; step < shape.steps(); step++) {
                for (int output = 0; output < outputs; output++) {
                    float slope = gradient[example][step * outputs + output];
                    bias.gradient()[output] += slope;
                    Vectors.addScaled(
                            weights.gradient(), output * inputs, slope, lastBatch[example], step * inputs, inputs);
                    Vectors.addScaled(result[example], step * inputs, slope, weights.values(), output * inputs, inputs);
                }
            }
        }
        return result;
    }

    @Override
    public Node export(Node input) {
        return Operators.dense(input, weights.values().clone(), bias.values().clone());
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(weights, bias);
    }
}
