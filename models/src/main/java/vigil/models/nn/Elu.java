package vigil.models.nn;

import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** The exponential linear unit: x above zero, exp(x) − 1 below. */
public final class Elu implements Layer {
    private final Shape shape;
    private float[][] lastOutput = {};

    public Elu(Shape shape) {
        this.shape = shape;
    }

    /**
     * Puts exp(min(x, 0)) − 1 into {@code result}, to within 1e-6; that plus one is also the unit's slope. It uses only
     * products and sums, so it vectorises and gives the same bits on every processor.
     */
    public static void negativePart(float[] x, float[] result, int length) {
        // Below −16 nothing is left of the exponential, and x / 32 is small enough for a short series.
        for (int i = 0; i < length; i++) {
            result[i] = Math.max(-0.5f, (x[i] - Math.abs(x[i])) * (1f / 64));
        }
        for (int i = 0; i < length; i++) {
            float u = result[i];
            float e = u * (1 + u * (1f / 2 + u * (1f / 6 + u * (1f / 24 + u * (1f / 120)))));
            e *= e + 2; // exp(2u) − 1 from exp(u) − 1, five times over
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            result[i] = e * (e + 2);
        }
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        lastOutput = new float[batch.length][shape.size()];
        for (int example = 0; example < batch.length; example++) {
            float[] output = lastOutput[example];
            negativePart(batch[example], output, output.length);
            for (int i = 0; i < output.length; i++) {
                output[i] += Math.max(0, batch[example][i]);
            }
        }
        return lastOutput;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] result = new float[gradient.length][shape.size()];
        for (int example = 0; example < gradient.length; example++) {
            for (int i = 0; i < shape.size(); i++) {
                result[example][i] = gradient[example][i] * (1 + Math.min(0, lastOutput[example][i]));
            }
        }
        return result;
    }

    @Override
    public Node export(Node input) {
        return Operators.elu(input);
    }
}
