package vigil.models.wakefulness;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.models.card.Fields;

/** The range of each feature in training, with a margin. Outside it the network would be guessing. */
record Envelope(double[] low, double[] high) {
    private static final double MARGIN_DECADES = 0.5;

    static Envelope around(List<float[]> features) {
        double[] low = new double[Features.COUNT];
        double[] high = new double[Features.COUNT];
        for (int i = 0; i < Features.COUNT; i++) {
            int band = i;
            var range = features.stream().mapToDouble(one -> one[band]).summaryStatistics();
            low[band] = Math.floor(100 * (range.getMin() - MARGIN_DECADES)) / 100;
            high[band] = Math.ceil(100 * (range.getMax() + MARGIN_DECADES)) / 100;
        }
        return new Envelope(low, high);
    }

    static Envelope from(Fields settings) {
        return new Envelope(
                settings.numbers("feature_low", Features.COUNT), settings.numbers("feature_high", Features.COUNT));
    }

    Map<String, Object> settings() {
        return Map.of("feature_low", low, "feature_high", high);
    }

    boolean holds(float[] features) {
        return IntStream.range(0, low.length)
                .allMatch(band -> features[band] >= low[band] && features[band] <= high[band]);
    }
}
