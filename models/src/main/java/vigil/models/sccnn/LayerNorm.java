package vigil.models.sccnn;

import java.util.Arrays;
import java.util.List;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.nn.Vectors;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** Normalises each step over its channels (Ba et al. 2016). */
final class LayerNorm implements Layer {
    private static final float EPSILON = 1e-5f;

    private final Shape shape;
    private final int width;
    private final Parameter gain;
    private final Parameter shift;
    private float[][] normalised = {};
    private float[][] inverseDeviations = {};

    LayerNorm(Shape shape) {
        this.shape = shape;
        width = shape.channels();
        gain = Parameter.filled("layer-norm.gain", width, 1);
        shift = Parameter.filled("layer-norm.shift", width, 0);
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        normalised = Batches.copy(batch);
        inverseDeviations = new float[batch.length][shape.steps()];
        float[][] result = new float[batch.length][shape.size()];
        for (int example = 0; example < batch.length; example++) {
            float[] values = normalised[example];
            for (int step = 0; step < shape.steps(); step++) {
                int start = step * width;
                centre(values, start);
                float inverse = (float) (1 / Math.sqrt(meanProduct(values, values, start) + EPSILON));
                inverseDeviations[example][step] = inverse;
                for (int i = 0; i < width; i++) {
                    values[start + i] *= inverse;
                    result[example][start + i] = gain.values()[i] * values[start + i] + shift.values()[i];
                }
            }
        }
        return result;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        float[][] result = Batches.copy(gradient);
        for (int example = 0; example < gradient.length; example++) {
            float[] slopes = result[example];
            float[] values = normalised[example];
            for (int step = 0; step < shape.steps(); step++) {
                int start = step * width;
                for (int i = 0; i < width; i++) {
                    gain.gradient()[i] += slopes[start + i] * values[start + i];
                    shift.gradient()[i] += slopes[start + i];
                    slopes[start + i] *= gain.values()[i];
                }
                float along = meanProduct(slopes, values, start);
                centre(slopes, start);
                for (int i = start; i < start + width; i++) {
                    slopes[i] = (slopes[i] - along * values[i]) * inverseDeviations[example][step];
                }
            }
        }
        return result;
    }

    /** TensorFlow Lite has no layer norm: a matrix centres, and unit length is unit variance but for √width. */
    @Override
    public Node export(Node input) {
        float[] centring = new float[width * width];
        Arrays.fill(centring, -1f / width);
        float[] scales = new float[width];
        for (int i = 0; i < width; i++) {
            centring[i * width + i] += 1;
            scales[i] = gain.values()[i] * (float) Math.sqrt(width);
        }
        Node unit = Operators.unitLength(Operators.dense(input, centring, new float[width]));
        return Operators.depthwise(unit, scales, shift.values().clone());
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(gain, shift);
    }

    private void centre(float[] values, int start) {
        float sum = 0;
        for (int i = start; i < start + width; i++) {
            sum += values[i];
        }
        float mean = sum / width;
        for (int i = start; i < start + width; i++) {
            values[i] -= mean;
        }
    }

    private float meanProduct(float[] a, float[] b, int start) {
        return Vectors.dot(a, start, b, start, width) / width;
    }
}
