package vigil.models.nn;

import vigil.models.quant.Node;

/** The size of one example between two layers. A plain vector has one step. */
public record Shape(int steps, int channels) {
    public Shape {
        if (steps < 1 || channels < 1) {
            throw new IllegalArgumentException("not a shape: " + steps + " steps of " + channels + " channels");
        }
    }

    public int size() {
        return steps * channels;
    }

    /** The input of a graph that takes this shape. */
    public Node asInput() {
        return new Node.Input(1, 1, steps, channels);
    }
}
