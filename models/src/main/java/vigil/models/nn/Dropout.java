package vigil.models.nn;

import vigil.models.quant.Node;

/** Zeroes a random share of the values in training, and scales the rest up to keep their mean. */
public final class Dropout implements Layer {
    private static final int DRAW_BITS = 16;

    private final Shape shape;
    private final int threshold;
    private final float gain;
    private float[][] mask = {};

    public Dropout(Shape shape, double share) {
        if (!(share >= 0 && share < 1)) {
            throw new IllegalArgumentException("dropout takes a share from 0 to under 1, not " + share);
        }
        this.shape = shape;
        threshold = (int) Math.round(share * (1 << DRAW_BITS));
        gain = (float) (1 / (1 - share));
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        if (!(mode instanceof Mode.Training training)) {
            return batch;
        }
        mask = new float[batch.length][shape.size()];
        float[] factors = {gain, 0};
        for (float[] row : mask) {
            for (int i = 0; i < row.length; i++) {
                // The sign bit picks the factor: a branch here would be mispredicted half the time.
                int draw = training.random().nextInt() >>> (Integer.SIZE - DRAW_BITS);
                row[i] = factors[(draw - threshold) >>> (Integer.SIZE - 1)];
            }
        }
        return masked(batch);
    }

    @Override
    public float[][] backward(float[][] gradient) {
        return masked(gradient);
    }

    @Override
    public Node export(Node input) {
        return input;
    }

    private float[][] masked(float[][] values) {
        float[][] result = new float[values.length][];
        for (int example = 0; example < values.length; example++) {
            float[] row = values[example].clone();
            float[] factors = mask[example];
            for (int i = 0; i < row.length; i++) {
                row[i] *= factors[i];
            }
            result[example] = row;
        }
        return result;
    }
}
