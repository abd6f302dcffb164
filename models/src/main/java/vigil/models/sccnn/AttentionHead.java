package vigil.models.sccnn;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import vigil.models.nn.Dense;
import vigil.models.nn.Elu;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.nn.Vectors;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** One head of scaled dot-product self-attention (Vaswani et al. 2017). */
final class AttentionHead implements Layer {
    private final Shape shape;
    private final int steps;
    private final int width;
    private final float scale;
    private final Dense toQueries;
    private final Dense toKeys;
    private final Dense toValues;
    private float[][] queries = {};
    private float[][] keys = {};
    private float[][] values = {};

    /** {@code [example][step][step that it attends to]}. */
    private float[][][] shares = {};

    AttentionHead(Shape input, int width, RandomGenerator random) {
        this.width = width;
        steps = input.steps();
        shape = new Shape(steps, width);
        scale = (float) (1 / Math.sqrt(width));
        toQueries = new Dense(input, width, random);
        toKeys = new Dense(input, width, random);
        toValues = new Dense(input, width, random);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        queries = toQueries.forward(batch, mode);
        keys = toKeys.forward(batch, mode);
        values = toValues.forward(batch, mode);
        shares = new float[batch.length][steps][];
        float[][] result = new float[batch.length][shape.size()];
        for (int example = 0; example < batch.length; example++) {
            for (int step = 0; step < steps; step++) {
                shares[example][step] = softmax(products(queries[example], step, keys[example]));
                gather(result[example], step, shares[example][step], values[example]);
            }
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] atQueries = new float[gradient.length][shape.size()];
        float[][] atKeys = new float[gradient.length][shape.size()];
        float[][] atValues = new float[gradient.length][shape.size()];
        for (int example = 0; example < gradient.length; example++) {
            for (int step = 0; step < steps; step++) {
                float[] own = shares[example][step];
                float[] slopes = products(gradient[example], step, values[example]);
                float mean = Vectors.dot(slopes, 0, own, 0, steps);
                for (int other = 0; other < steps; other++) {
                    slopes[other] = scale * own[other] * (slopes[other] - mean);
                }
                scatter(atValues[example], own, gradient[example], step);
                gather(atQueries[example], step, slopes, keys[example]);
                scatter(atKeys[example], slopes, queries[example], step);
            }
        }
        float[][] result = toQueries.backward(atQueries);
        Batches.add(result, toKeys.backward(atKeys));
        Batches.add(result, toValues.backward(atValues));
        return result;
    }

    @Override
    public Node export(Node input) {
        Node scores = Operators.timesTransposed(toQueries.export(input), toKeys.export(input));
        return Operators.times(Operators.softmax(scores, scale), toValues.export(input));
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(toQueries, toKeys, toValues)
                .flatMap(layer -> layer.parameters().stream())
                .toList();
    }

    /** Of one step of {@code one} with every step of {@code all}. */
    private float[] products(float[] one, int step, float[] all) {
        float[] products = new float[steps];
        for (int other = 0; other < steps; other++) {
            products[other] = Vectors.dot(one, step * width, all, other * width, width);
        }
        return products;
    }

    /** Adds the weighted sum of all steps to one step of the target. */
    private void gather(float[] target, int step, float[] weights, float[] all) {
        for (int other = 0; other < steps; other++) {
            Vectors.addScaled(target, step * width, weights[other], all, other * width, width);
        }
    }

    /** Adds one step, weighted, to every step of the target. */
    private void scatter(float[] target, float[] weights, float[] one, int step) {
        for (int other = 0; other < steps; other++) {
            Vectors.addScaled(target, other * width, weights[other], one, step * width, width);
        }
    }

    private float[] softmax(float[] scores) {
        float largest = scores[0];
        for (float score : scores) {
            largest = Math.max(largest, score);
        }
        for (int i = 0; i < steps; i++) {
            scores[i] = scale * (scores[i] - largest);
        }
        float[] result = new float[steps];
        Elu.negativePart(scores, result, steps); // exp − 1, with the same bits on every processor
        float sum = 0;
        for (int i = 0; i < steps; i++) {
            result[i] += 1;
            sum += result[i];
        }
        for (int i = 0; i < steps; i++) {
            result[i] /= sum;
        }
        return result;
    }
}
