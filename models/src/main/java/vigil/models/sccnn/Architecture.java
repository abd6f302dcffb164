package vigil.models.sccnn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import vigil.models.nn.BatchNorm;
import vigil.models.nn.Dense;
import vigil.models.nn.Dropout;
import vigil.models.nn.Elu;
import vigil.models.nn.Flatten;
import vigil.models.nn.Layer;
import vigil.models.nn.Sequential;
import vigil.models.nn.Shape;

/** The networks that are compared. Each ends in two logits. */
public enum Architecture {
    /** One hidden layer. */
    MLP,
    /** Parallel convolutions and max pooling. */
    CNN,
    /** With batch norm after the pooling. */
    CNN_BN,
    /** With a Transformer encoder after that. */
    SCCNN;

    private static final double DROPOUT = 0.3;
    private static final int HIDDEN = 32;
    private static final List<Integer> KERNEL_LENGTHS = List.of(3, 5, 7, 9);
    private static final int FILTERS_EACH = 4;
    private static final int POOL = 5;
    private static final int HEADS = 2;

    public Layer build(Shape input, RandomGenerator random) {
        Layer body = this == MLP ? perceptron(input, random) : convolutional(input, random);
        Layer flat = new Flatten(body.shape());
        Layer head = new Dense(flat.shape(), 2, random);
        // At the published learning rate, a random head would take hundreds of passes to unlearn.
        head.parameters().forEach(parameter -> Arrays.fill(parameter.values(), 0));
        return Sequential.of(body, flat, new Dropout(flat.shape(), DROPOUT), head);
    }

    private static Layer perceptron(Shape input, RandomGenerator random) {
        Layer flat = new Flatten(input);
        Layer hidden = new Dense(flat.shape(), HIDDEN, random);
        return Sequential.of(flat, hidden, new Elu(hidden.shape()));
    }

    private Layer convolutional(Shape input, RandomGenerator random) {
        Layer convolutions = new ParallelConvolutions(input, KERNEL_LENGTHS, FILTERS_EACH, random);
        Layer pool = new MaxPool(convolutions.shape(), POOL);
        List<Layer> layers = new ArrayList<>(List.of(convolutions, pool));
        if (this != CNN) {
            layers.add(new BatchNorm(pool.shape()));
        }
        layers.add(new Elu(pool.shape()));
        if (this == SCCNN) {
            layers.add(encoder(pool.shape(), random));
        }
        return new Sequential(layers);
    }

    /** Projecting each head and summing is the same as joining the heads and projecting once. */
    static Layer encoder(Shape shape, RandomGenerator random) {
        List<Layer> heads = new ArrayList<>();
        for (int i = 0; i < HEADS; i++) {
            heads.add(branch(new AttentionHead(shape, shape.channels() / HEADS, random), shape, random));
        }
        Layer hidden = new Dense(shape, HIDDEN, random);
        return Sequential.of(
                new Positions(shape, random),
                new Residual(heads),
                new LayerNorm(shape),
                new Residual(List.of(branch(Sequential.of(hidden, new Elu(hidden.shape())), shape, random))),
                new LayerNorm(shape));
    }

    private static Layer branch(Layer inner, Shape output, RandomGenerator random) {
        return Sequential.of(inner, new Dense(inner.shape(), output.channels(), random), new Dropout(output, DROPOUT));
    }
}
