package vigil.models.quant;

import java.util.Arrays;
import java.util.List;
import org.tensorflow.lite.schema.AddOptionsT;
import org.tensorflow.lite.schema.BatchMatMulOptionsT;
import org.tensorflow.lite.schema.BuiltinOperator;
import org.tensorflow.lite.schema.BuiltinOptions;
import org.tensorflow.lite.schema.Conv2DOptionsT;
import org.tensorflow.lite.schema.DepthwiseConv2DOptionsT;
import org.tensorflow.lite.schema.FullyConnectedOptionsT;
import org.tensorflow.lite.schema.L2NormOptionsT;
import org.tensorflow.lite.schema.Padding;
import org.tensorflow.lite.schema.Pool2DOptionsT;
import org.tensorflow.lite.schema.SoftmaxOptionsT;
import vigil.models.quant.Operator.Scale;

/** The operators that Vigil's networks use. Convolutions and pools run along the steps of a signal. */
public final class Operators {
    private static final int STEP_AXIS = 2;

    private Operators() {}

    /** Maps the last axis. Weights are {@code [output][input]}. */
    public static Node dense(Node input, float[] weights, float[] bias) {
        FullyConnectedOptionsT options = new FullyConnectedOptionsT();
        options.setKeepNumDims(true);
        Operator operator = new Operator(
                BuiltinOperator.FULLY_CONNECTED, 5, BuiltinOptions.FullyConnectedOptions, options, Scale.CALIBRATED);
        Node.Weights matrix = new Node.Weights(weights, Node.Weights.ONE_SCALE, bias.length, input.channels());
        return weighted(operator, input, matrix, bias);
    }

    /** Weights are {@code [output][tap][input]}. Zeros pad the signal so that it keeps its length. */
    public static Node convolution(Node input, float[] weights, float[] bias) {
        Conv2DOptionsT options = new Conv2DOptionsT();
        options.setPadding(Padding.SAME);
        options.setStrideH(1);
        options.setStrideW(1);
        Operator operator =
                new Operator(BuiltinOperator.CONV_2D, 3, BuiltinOptions.Conv2DOptions, options, Scale.CALIBRATED);
        int taps = weights.length / bias.length / input.channels();
        return weighted(operator, input, new Node.Weights(weights, 0, bias.length, 1, taps, input.channels()), bias);
    }

    /** Filters each channel on its own. Weights are {@code [tap][channel]}; the signal keeps its length. */
    public static Node depthwise(Node input, float[] weights, float[] bias) {
        Operator operator = depthwiseOperator(Padding.SAME, 1);
        int taps = weights.length / bias.length;
        return weighted(operator, input, new Node.Weights(weights, 3, 1, 1, taps, input.channels()), bias);
    }

    /**
     * Sums the rows of {@code [1, rows, steps, channels]} into one, in the same number of ways for each channel. Weights
     * are {@code [row][output]}, with a channel's outputs side by side.
     */
    public static Node mixRows(Node input, float[] weights, float[] bias) {
        Operator operator = depthwiseOperator(Padding.VALID, bias.length / input.channels());
        Node.Weights matrix = new Node.Weights(weights, 3, 1, input.shape()[1], 1, bias.length);
        List<Node> inputs = List.of(input, matrix, new Node.Bias(bias, input, matrix));
        return new Node.Result(operator, inputs, 1, 1, steps(input), bias.length);
    }

    public static Node elu(Node input) {
        Operator operator = new Operator(BuiltinOperator.ELU, 1, BuiltinOptions.NONE, null, Scale.CALIBRATED);
        return new Node.Result(operator, List.of(input), input.shape());
    }

    public static Node averagePool(Node input, int width, int stride) {
        return pool(BuiltinOperator.AVERAGE_POOL_2D, input, width, stride);
    }

    public static Node maxPool(Node input, int width) {
        return pool(BuiltinOperator.MAX_POOL_2D, input, width, width);
    }

    /** Only windows that lie wholly inside the signal count. */
    private static Node pool(int code, Node input, int width, int stride) {
        Pool2DOptionsT options = new Pool2DOptionsT();
        options.setPadding(Padding.VALID);
        options.setFilterHeight(1);
        options.setFilterWidth(width);
        options.setStrideH(1);
        options.setStrideW(stride);
        Operator operator = new Operator(code, 2, BuiltinOptions.Pool2DOptions, options, Scale.AS_FIRST_INPUT);
        int[] shape = input.shape().clone();
        shape[STEP_AXIS] = (shape[STEP_AXIS] - width) / stride + 1;
        return new Node.Result(operator, List.of(input), shape);
    }

    public static Node reshape(Node input, int... shape) {
        Operator operator = new Operator(BuiltinOperator.RESHAPE, 1, BuiltinOptions.NONE, null, Scale.AS_FIRST_INPUT);
        return new Node.Result(operator, List.of(input, new Node.Integers(shape)), shape);
    }

    /** Over the last axis. Its 256 steps tie confident answers, so a model that is ranked should end in logits. */
    public static Node softmax(Node input) {
        return softmax(input, 1);
    }

    /** Of the input times the factor. */
    public static Node softmax(Node input, float factor) {
        SoftmaxOptionsT options = new SoftmaxOptionsT();
        options.setBeta(factor);
        Operator operator =
                new Operator(BuiltinOperator.SOFTMAX, 2, BuiltinOptions.SoftmaxOptions, options, Scale.PROBABILITY);
        return new Node.Result(operator, List.of(input), input.shape());
    }

    public static Node add(Node a, Node b) {
        Operator operator =
                new Operator(BuiltinOperator.ADD, 2, BuiltinOptions.AddOptions, new AddOptionsT(), Scale.CALIBRATED);
        return new Node.Result(operator, List.of(a, b), a.shape());
    }

    /** Scales each step to a Euclidean length of one. */
    public static Node unitLength(Node input) {
        Operator operator = new Operator(
                BuiltinOperator.L2_NORMALIZATION, 2, BuiltinOptions.L2NormOptions, new L2NormOptionsT(), Scale.UNIT);
        return new Node.Result(operator, List.of(input), input.shape());
    }

    /** The product of two signals, each read as a matrix with one row a step. */
    public static Node times(Node a, Node b) {
        return new Node.Result(matrixProduct(false), List.of(a, b), 1, 1, steps(a), b.channels());
    }

    public static Node timesTransposed(Node a, Node b) {
        return new Node.Result(matrixProduct(true), List.of(a, b), 1, 1, steps(a), steps(b));
    }

    private static Operator matrixProduct(boolean transposeSecond) {
        BatchMatMulOptionsT options = new BatchMatMulOptionsT();
        options.setAdjY(transposeSecond);
        return new Operator(
                BuiltinOperator.BATCH_MATMUL, 2, BuiltinOptions.BatchMatMulOptions, options, Scale.CALIBRATED);
    }

    private static int steps(Node signal) {
        return signal.shape()[STEP_AXIS];
    }

    private static Operator depthwiseOperator(byte padding, int outputsPerChannel) {
        DepthwiseConv2DOptionsT options = new DepthwiseConv2DOptionsT();
        options.setPadding(padding);
        options.setStrideH(1);
        options.setStrideW(1);
        options.setDepthMultiplier(outputsPerChannel);
        return new Operator(
                BuiltinOperator.DEPTHWISE_CONV_2D, 3, BuiltinOptions.DepthwiseConv2DOptions, options, Scale.CALIBRATED);
    }

    private static Node weighted(Operator operator, Node input, Node.Weights weights, float[] bias) {
        if (weights.values().length != weights.size()) {
            throw new IllegalArgumentException(
                    weights.values().length + " weights do not fill " + Arrays.toString(weights.shape()));
        }
        int[] shape = input.shape().clone();
        shape[shape.length - 1] = bias.length;
        return new Node.Result(operator, List.of(input, weights, new Node.Bias(bias, input, weights)), shape);
    }
}
