package vigil.models.classify;

/** A boundary between two classes: positive values speak for the second. */
public record LinearFunction(double[] weights, double bias) implements Classifier {
    public double value(double[] row) {
        return dot(weights, row) + bias;
    }

    @Override
    public double[] scores(double[] row) {
        double value = value(row);
        return new double[] {-value, value};
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
