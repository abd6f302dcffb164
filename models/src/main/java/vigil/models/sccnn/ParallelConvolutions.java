package vigil.models.sccnn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.nn.Vectors;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** Convolutions of several odd lengths over the same signal, with their outputs side by side. Zeros pad the ends. */
final class ParallelConvolutions implements Layer {
    private final Shape input;
    private final Shape shape;

    /** One for each output, as {@code [tap][channel]}: the order of the signal, so a window is one run of values. */
    private final List<Parameter> kernels = new ArrayList<>();

    private final Parameter bias;
    private final int widest;
    private float[][] lastPadded = {};

    ParallelConvolutions(Shape input, List<Integer> lengths, int filtersEach, RandomGenerator random) {
        this.input = input;
        shape = new Shape(input.steps(), lengths.size() * filtersEach);
        widest = Collections.max(lengths) * input.channels();
        for (int taps : lengths) {
            int size = taps * input.channels();
            for (int filter = 0; filter < filtersEach; filter++) {
                kernels.add(Parameter.uniform("convolution.kernel", size, 1 / Math.sqrt(size), random));
            }
        }
        bias = Parameter.filled("convolution.bias", shape.channels(), 0);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        lastPadded = new float[batch.length][input.size() + 2 * margin()];
        float[][] result = new float[batch.length][shape.size()];
        for (int example = 0; example < batch.length; example++) {
            float[] padded = lastPadded[example];
            System.arraycopy(batch[example], 0, padded, margin(), input.size());
            for (int output = 0; output < shape.channels(); output++) {
                float[] kernel = kernels.get(output).values();
                for (int step = 0; step < shape.steps(); step++) {
                    result[example][step * shape.channels() + output] =
                            bias.values()[output] + Vectors.dot(kernel, 0, padded, start(step, kernel), kernel.length);
                }
            }
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] result = new float[gradient.length][];
        for (int example = 0; example < gradient.length; example++) {
            float[] padded = new float[lastPadded[example].length];
            for (int i = 0; i < shape.size(); i++) {
                float slope = gradient[example][i];
                if (slope != 0) { // behind a max pool most are zero
                    int output = i % shape.channels();
                    float[] kernel = kernels.get(output).values();
                    int start = start(i / shape.channels(), kernel);
                    bias.gradient()[output] += slope;
                    Vectors.addScaled(
                            kernels.get(output).gradient(), 0, slope, lastPadded[example], start, kernel.length);
                    Vectors.addScaled(padded, start, slope, kernel, 0, kernel.length);
                }
            }
            result[example] = Arrays.copyOfRange(padded, margin(), margin() + input.size());
        }
        return result;
    }

    /** As one convolution with the shorter kernels padded, since joining int8 tensors would force one scale on all. */
    @Override
    public Node export(Node signal) {
        float[] weights = new float[shape.channels() * widest];
        for (int output = 0; output < shape.channels(); output++) {
            float[] kernel = kernels.get(output).values();
            System.arraycopy(kernel, 0, weights, output * widest + start(0, kernel), kernel.length);
        }
        return Operators.convolution(signal, weights, bias.values().clone());
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(kernels.stream(), Stream.of(bias)).toList();
    }

    private int margin() {
        return (widest - input.channels()) / 2;
    }

    /** Where a kernel that is centred on this step begins in the padded signal. */
    private int start(int step, float[] kernel) {
        return step * input.channels() + (widest - kernel.length) / 2;
    }
}
