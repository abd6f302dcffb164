package vigil.models.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Holds a layer's backward pass against central differences of a random linear function of its output. */
public final class GradientCheck {
    private static final int MOST_PROBES = 24;

    private final Layer layer;
    private final float[][] batch;
    private final float[][] direction;
    private final float[][] inputGradient;

    public GradientCheck(Layer layer, float[][] batch) {
        this.layer = layer;
        this.batch = batch;
        direction = gaussian(batch.length, layer.shape().size(), 7);
        objective();
        inputGradient = layer.backward(direction);
    }

    public static float[][] gaussian(int rows, int columns, long seed) {
        Random random = new Random(seed);
        float[][] values = new float[rows][columns];
        for (float[] row : values) {
            for (int i = 0; i < columns; i++) {
                row[i] = (float) random.nextGaussian();
            }
        }
        return values;
    }

    /** Checks the input and every parameter. */
    public void assertAll(float step) {
        assertMatches("input", batch[0], inputGradient[0], step);
        layer.parameters().forEach(parameter -> assertParameter(parameter, step));
    }

    public void assertParameter(Parameter parameter, float step) {
        assertMatches(parameter.name(), parameter.values(), parameter.gradient(), step);
    }

    /** Float32 allows about 1% of the largest slope. */
    private void assertMatches(String name, float[] values, float[] gradient, float step) {
        double largest = IntStream.range(0, gradient.length)
                .mapToDouble(i -> Math.abs(gradient[i]))
                .max()
                .orElseThrow();
        for (int i = 0; i < values.length; i += 1 + values.length / MOST_PROBES) {
            float kept = values[i];
            values[i] = kept + step;
            double above = objective();
            values[i] = kept - step;
            double below = objective();
            values[i] = kept;
            assertThat((double) gradient[i])
                    .as("%s[%d]", name, i)
                    .isCloseTo((above - below) / (2 * step), within(0.01 * largest + 1e-3));
        }
    }

    private double objective() {
        float[][] output = layer.forward(batch, new Mode.Training(new SplittableRandom(3)));
        double sum = 0;
        for (int example = 0; example < output.length; example++) {
            for (int i = 0; i < output[example].length; i++) {
                sum += (double) output[example][i] * direction[example][i];
            }
        }
        return sum;
    }
}
