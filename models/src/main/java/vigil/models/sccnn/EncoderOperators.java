package vigil.models.sccnn;

import java.util.List;
import org.tensorflow.lite.schema.AddOptionsT;
import org.tensorflow.lite.schema.BatchMatMulOptionsT;
import org.tensorflow.lite.schema.BuiltinOperator;
import org.tensorflow.lite.schema.BuiltinOptions;
import org.tensorflow.lite.schema.L2NormOptionsT;
import vigil.models.quant.Node;
import vigil.models.quant.Operator;
import vigil.models.quant.Operator.Scale;

/** The TensorFlow Lite operators that only these networks need. All tensors are {@code [1, 1, steps, channels]}. */
final class EncoderOperators {
    /** The first version of each of these operators that takes int8. */
    private static final int INT8 = 2;

    private EncoderOperators() {}

    static Node add(Node a, Node b) {
        Operator operator =
                new Operator(BuiltinOperator.ADD, INT8, BuiltinOptions.AddOptions, new AddOptionsT(), Scale.CALIBRATED);
        return new Node.Result(operator, List.of(a, b), a.shape());
    }

    /** Scales each step to a Euclidean length of one. */
    static Node unitLength(Node input) {
        Operator operator = new Operator(
                BuiltinOperator.L2_NORMALIZATION, INT8, BuiltinOptions.L2NormOptions, new L2NormOptionsT(), Scale.UNIT);
        return new Node.Result(operator, List.of(input), input.shape());
    }

    static Node times(Node a, Node b) {
        return new Node.Result(matrixProduct(false), List.of(a, b), 1, 1, steps(a), b.channels());
    }

    static Node timesTransposed(Node a, Node b) {
        return new Node.Result(matrixProduct(true), List.of(a, b), 1, 1, steps(a), steps(b));
    }

    private static Operator matrixProduct(boolean transposeSecond) {
        BatchMatMulOptionsT options = new BatchMatMulOptionsT();
        options.setAdjY(transposeSecond);
        return new Operator(
                BuiltinOperator.BATCH_MATMUL, INT8, BuiltinOptions.BatchMatMulOptions, options, Scale.CALIBRATED);
    }

    private static int steps(Node signal) {
        return signal.size() / signal.channels();
    }
}
