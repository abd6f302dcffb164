package vigil.models.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import vigil.models.card.Fields;
import vigil.stats.Sample;

/** Brings the features to one range, since int8 gives all inputs one scale. */
record Scaling(double[] means, double[] spreads) {
    private static final float LIMIT = 4;

    static Scaling of(List<float[]> traces) {
        double[] means = new double[Page.FEATURES];
        double[] spreads = new double[Page.FEATURES];
        for (int i = 0; i < Page.FEATURES; i++) {
            int feature = i;
            double[] values =
                    traces.stream().mapToDouble(trace -> trace[feature]).toArray();
            means[i] = rounded(Arrays.stream(values).average().orElseThrow());
            spreads[i] = Math.max(0.01, rounded(Sample.standardDeviation(values)));
        }
        return new Scaling(means, spreads);
    }

    static Scaling from(Fields settings) {
        return new Scaling(
                settings.numbers("feature_mean", Page.FEATURES), settings.numbers("feature_spread", Page.FEATURES));
    }

    Map<String, Object> settings() {
        return Map.of("feature_mean", means, "feature_spread", spreads);
    }

    float[] apply(float[] features) {
        float[] scaled = new float[features.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = Math.max(-LIMIT, Math.min(LIMIT, (float) ((features[i] - means[i]) / spreads[i])));
        }
        return scaled;
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }
}
