package vigil.models.sccnn;

import java.util.List;
import java.util.random.RandomGenerator;
import vigil.dsp.math.Rows;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** Adds a learnt vector to each step, without which attention could not tell the P300 from the rest. */
record Positions(Shape shape, Parameter offsets) implements Layer {
    private static final double START = 0.1;

    Positions(Shape shape, RandomGenerator random) {
        this(shape, Parameter.uniform("positions", shape.size(), START, random));
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        float[][] result = Batches.copy(batch);
        for (float[] example : result) {
            Rows.addScaled(example, 1, offsets.values(), 0, example.length);
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        for (float[] example : gradient) {
            Rows.addScaled(offsets.gradient(), 1, example, 0, example.length);
        }
        return gradient;
    }

    @Override
    public Node export(Node input) {
        return Operators.add(input, new Node.Weights(offsets.values().clone(), Node.Weights.ONE_SCALE, input.shape()));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(offsets);
    }
}
