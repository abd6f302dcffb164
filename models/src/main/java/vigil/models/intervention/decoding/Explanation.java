package vigil.models.intervention.decoding;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.models.intervention.study.Band;

/**
 * What the networks went by. Relevance says that a band matters, not whether its power rose.
 *
 * @param byFold each fold's relevance on a {@link Band#grid}
 * @param alphaMap from 0 at the channel that counts least in alpha to 1 at the one that counts most
 */
public record Explanation(List<double[]> byFold, Map<String, Double> alphaMap) {
    public static final int POINTS = 500;

    public static Explanation of(List<Trained> folds, List<String> channels) {
        return new Explanation(folds.stream().map(Explanation::overFrequency).toList(), alphaMap(folds, channels));
    }

    /** The mean over the folds. */
    public double[] overFrequency() {
        return IntStream.range(0, POINTS)
                .mapToDouble(i ->
                        byFold.stream().mapToDouble(fold -> fold[i]).average().orElseThrow())
                .toArray();
    }

    public double relevance(Band band) {
        return band.mean(overFrequency());
    }

    /** By size: a band that weakened after the treatment counts against "after", and matters as much. */
    public Band topBand() {
        return Stream.of(Band.values())
                .max(Comparator.comparingDouble(band -> Math.abs(relevance(band))))
                .orElseThrow();
    }

    public String topElectrode() {
        return Collections.max(alphaMap.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    private static double[] overFrequency(Trained fold) {
        return Arrays.stream(Band.grid(POINTS))
                .map(hz -> fold.filters().stream()
                        .mapToDouble(filter -> filter.passband().contains(hz) ? filter.relevance() : 0)
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static Map<String, Double> alphaMap(List<Trained> folds, List<String> channels) {
        double[] weights = new double[channels.size()];
        for (Trained fold : folds) {
            List<Trained.Filter> alpha = fold.filters().stream()
                    .filter(filter -> filter.passband().highHz() > Band.LOW_ALPHA.lowHz())
                    .toList();
            for (Trained.Filter filter : alpha) {
                Arrays.setAll(weights, channel -> weights[channel] + filter.channelWeights()[channel] / alpha.size());
            }
        }
        var range = Arrays.stream(weights).summaryStatistics();
        double span = range.getMax() - range.getMin();
        Map<String, Double> map = new LinkedHashMap<>();
        for (int channel = 0; channel < weights.length; channel++) {
            map.put(channels.get(channel), span > 0 ? (weights[channel] - range.getMin()) / span : 1);
        }
        return map;
    }
}
