package vigil.models.classify;

import vigil.dsp.math.Rows;

/** A boundary between two classes: positive values speak for the second. */
public record LinearFunction(double[] weights, double bias) implements Classifier {
    public double value(double[] row) {
        return Rows.dot(weights, row) + bias;
    }

    @Override
    public double[] scores(double[] row) {
        double value = value(row);
        return new double[] {-value, value};
    }
}
