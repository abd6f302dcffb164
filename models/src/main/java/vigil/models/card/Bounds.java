package vigil.models.card;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The range of each feature in training, with a margin. Outside it a network would be guessing. Internal. */
public record Bounds(double[] low, double[] high) {
    public static Bounds around(List<double[]> examples, double margin) {
        double[] low = new double[examples.get(0).length];
        double[] high = new double[low.length];
        for (int i = 0; i < low.length; i++) {
            int feature = i;
            var range = examples.stream().mapToDouble(one -> one[feature]).summaryStatistics();
            low[i] = Math.floor(100 * (range.getMin() - margin)) / 100;
            high[i] = Math.ceil(100 * (range.getMax() + margin)) / 100;
        }
        return new Bounds(low, high);
    }

    public static Bounds from(Fields settings, String name, int count) {
        return new Bounds(settings.numbers(name + "_low", count), settings.numbers(name + "_high", count));
    }

    public Map<String, Object> settings(String name) {
        return Map.of(name + "_low", low, name + "_high", high);
    }

    public boolean holds(float[] features) {
        return IntStream.range(0, low.length).allMatch(i -> features[i] >= low[i] && features[i] <= high[i]);
    }
}
