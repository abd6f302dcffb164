package vigil.models.nn;

import java.util.List;
import vigil.models.quant.Node;

/** One step of a network. It remembers its last forward pass, so one thread uses it at a time. */
public interface Layer {
    /** Of its output. */
    Shape shape();

    /** Leaves the batch unchanged. */
    float[][] forward(float[][] batch, Mode mode);

    /**
     * Takes the loss's gradient at the output of the last training pass, adds to the parameters' gradients, and returns
     * the gradient at the input.
     */
    float[][] backward(float[][] gradient);

    /** Describes its inference for the quantiser. Inputs and outputs are {@code [1, 1, steps, channels]}. */
    Node export(Node input);

    default List<Parameter> parameters() {
        return List.of();
    }

    /** What it learns without a gradient, such as a batch norm's running means. */
    default List<float[]> statistics() {
        return List.of();
    }
}
