package vigil.models.nn;

import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** Reads all steps as one vector. */
public record Flatten(Shape input) implements Layer {
    @Override
    public Shape shape() {
        return new Shape(1, input.size());
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        return batch;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        return gradient;
    }

    @Override
    public Node export(Node signal) {
        return Operators.reshape(signal, 1, 1, 1, input.size());
    }
}
