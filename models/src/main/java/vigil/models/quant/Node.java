package vigil.models.quant;

import java.util.Arrays;
import java.util.List;

/** A tensor in an inference graph. Nodes refer to their inputs, so the last one stands for the whole graph. */
public sealed interface Node {
    int[] shape();

    default int size() {
        return Arrays.stream(shape()).reduce(1, Math::multiplyExact);
    }

    /** The length of the last axis. */
    default int channels() {
        return shape()[shape().length - 1];
    }

    /** The graph's one input. Signals are {@code [1, 1, steps, channels]}. */
    record Input(int... shape) implements Node {}

    /** What an operator makes of its inputs. */
    record Result(Operator operator, List<Node> inputs, int... shape) implements Node {}

    /**
     * Symmetric int8 weights.
     *
     * @param axis each slice along it gets its own scale; {@link #ONE_SCALE} for a single one
     */
    record Weights(float[] values, int axis, int... shape) implements Node {
        public static final int ONE_SCALE = -1;
    }

    /** An int32 bias, whose scale is that of the input times that of the weights. */
    record Bias(float[] values, Node input, Weights weights) implements Node {
        @Override
        public int[] shape() {
            return new int[] {values.length};
        }
    }

    /** Plain whole numbers, such as a shape or an order of axes. */
    record Integers(int... values) implements Node {
        @Override
        public int[] shape() {
            return new int[] {values.length};
        }
    }
}
