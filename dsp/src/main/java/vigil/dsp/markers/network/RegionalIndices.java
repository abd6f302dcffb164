package vigil.dsp.markers.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How the links of a network, counted or weighted, fall within and between the areas of the scalp. */
final class RegionalIndices {
    static final List<String> NAMES = List.of(
            "left",
            "right",
            "anterior",
            "posterior",
            "interhemispheric",
            "ap",
            "ap_left",
            "ap_right",
            "lr_influence",
            "ap_influence",
            "lr_asymmetry",
            "ap_asymmetry");

    private static final int FEWEST_CHANNELS = 2;

    private final int[] all;
    private final int[] left;
    private final int[] right;
    private final int[] front;
    private final int[] back;
    private final int[] leftFront;
    private final int[] leftBack;
    private final int[] rightFront;
    private final int[] rightBack;

    /** 1 or 0 for links that are counted. It is never asked about a loop. */
    @FunctionalInterface
    interface Weights {
        double of(int from, int to);
    }

    RegionalIndices(List<String> labels) {
        all = IntStream.range(0, labels.size()).toArray();
        left = Area.LEFT.among(labels);
        right = Area.RIGHT.among(labels);
        front = Area.ANTERIOR.among(labels);
        back = Area.POSTERIOR.among(labels);
        leftFront = Area.ANTERIOR.among(labels, Area.LEFT);
        leftBack = Area.POSTERIOR.among(labels, Area.LEFT);
        rightFront = Area.ANTERIOR.among(labels, Area.RIGHT);
        rightBack = Area.POSTERIOR.among(labels, Area.RIGHT);
    }

    /** In the order of {@link #NAMES}, less the indices of areas with too few channels. */
    Map<String, Double> of(Weights weights) {
        double total = flow(weights, all, all);
        Map<String, Double> indices = new LinkedHashMap<>();
        indices.put("left", flow(weights, left, left) / total);
        indices.put("right", flow(weights, right, right) / total);
        indices.put("anterior", flow(weights, front, front) / total);
        indices.put("posterior", flow(weights, back, back) / total);
        indices.put("interhemispheric", exchange(weights, left, right) / total);
        indices.put("ap", exchange(weights, front, back) / total);
        indices.put("ap_left", exchange(weights, leftFront, leftBack) / total);
        indices.put("ap_right", exchange(weights, rightFront, rightBack) / total);
        indices.put("lr_influence", influence(weights, left, right));
        indices.put("ap_influence", influence(weights, front, back));
        indices.put("lr_asymmetry", density(weights, left) - density(weights, right));
        indices.put("ap_asymmetry", density(weights, front) - density(weights, back));
        indices.values().removeIf(value -> value.isNaN());
        return indices;
    }

    private static double exchange(Weights weights, int[] first, int[] second) {
        return flow(weights, first, second) + flow(weights, second, first);
    }

    private static double influence(Weights weights, int[] first, int[] second) {
        return (flow(weights, first, second) - flow(weights, second, first)) / (first.length * second.length);
    }

    private static double density(Weights weights, int[] area) {
        return flow(weights, area, area) / (area.length * (area.length - 1));
    }

    /** NaN when an area has too few channels. */
    private static double flow(Weights weights, int[] sources, int[] targets) {
        if (Math.min(sources.length, targets.length) < FEWEST_CHANNELS) {
            return Double.NaN;
        }
        double sum = 0;
        for (int from : sources) {
            for (int to : targets) {
                sum += from == to ? 0 : weights.of(from, to);
            }
        }
        return sum;
    }
}
