package vigil.models.nn;

import java.util.Arrays;
import java.util.List;

/** Adam (Kingma and Ba 2015) with its usual constants. Weight decay is added to the gradient, as in PyTorch's Adam. */
public final class Adam {
    private static final float FIRST_DECAY = 0.9f;
    private static final float SECOND_DECAY = 0.999f;
    private static final float EPSILON = 1e-8f;

    private final List<Parameter> parameters;
    private final double learningRate;
    private final float weightDecay;
    private final float[][] firstMoments;
    private final float[][] secondMoments;
    private int steps;

    public Adam(List<Parameter> parameters, double learningRate, double weightDecay) {
        this.parameters = List.copyOf(parameters);
        this.learningRate = learningRate;
        this.weightDecay = (float) weightDecay;
        firstMoments =
                parameters.stream().map(one -> new float[one.values().length]).toArray(float[][]::new);
        secondMoments =
                parameters.stream().map(one -> new float[one.values().length]).toArray(float[][]::new);
    }

    /** Moves every parameter, applies its constraint and clears its gradient. */
    public void step() {
        steps++;
        float rate = (float) (learningRate / (1 - StrictMath.pow(FIRST_DECAY, steps)));
        float correction = (float) (1 / Math.sqrt(1 - StrictMath.pow(SECOND_DECAY, steps)));
        for (int p = 0; p < parameters.size(); p++) {
            float[] values = parameters.get(p).values();
            float[] gradient = parameters.get(p).gradient();
            float[] first = firstMoments[p];
            float[] second = secondMoments[p];
            for (int i = 0; i < values.length; i++) {
                float slope = gradient[i] + weightDecay * values[i];
                first[i] += (1 - FIRST_DECAY) * (slope - first[i]);
                second[i] += (1 - SECOND_DECAY) * (slope * slope - second[i]);
                values[i] -= rate * first[i] / ((float) Math.sqrt(second[i]) * correction + EPSILON);
            }
            Arrays.fill(gradient, 0);
            parameters.get(p).constraint().accept(values);
        }
    }
}
