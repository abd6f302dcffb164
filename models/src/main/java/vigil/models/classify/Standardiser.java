package vigil.models.classify;

import java.util.Arrays;

/** Gives each feature mean 0 and standard deviation 1 (over n). A missing value, NaN, becomes the mean. */
public record Standardiser(double[] means, double[] deviations) {
    /** Spread below this share of the mean is rounding error, and scaling it up would make noise a feature. */
    private static final double NO_SPREAD = 1e-12;

    public static Standardiser fit(double[][] rows) {
        double[] means = new double[rows[0].length];
        double[] deviations = new double[means.length];
        for (int feature = 0; feature < means.length; feature++) {
            double sum = 0;
            int count = 0;
            for (double[] row : rows) {
                if (!Double.isNaN(row[feature])) {
                    sum += row[feature];
                    count++;
                }
            }
            double mean = count == 0 ? 0 : sum / count;
            double squares = 0;
            for (double[] row : rows) {
                squares += Double.isNaN(row[feature]) ? 0 : (row[feature] - mean) * (row[feature] - mean);
            }
            double deviation = Math.sqrt(squares / Math.max(1, count));
            means[feature] = mean;
            deviations[feature] = deviation > NO_SPREAD * Math.abs(mean) ? deviation : 1;
        }
        return new Standardiser(means, deviations);
    }

    public double[] apply(double[] row) {
        double[] scaled = new double[means.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = Double.isNaN(row[i]) ? 0 : (row[i] - means[i]) / deviations[i];
        }
        return scaled;
    }

    public double[][] apply(double[][] rows) {
        return Arrays.stream(rows).map(this::apply).toArray(double[][]::new);
    }
}
