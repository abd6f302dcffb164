package vigil.models.nn;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One input with its class, counted from 0. The array is shared, so nobody changes it.
 *
 * @param weight its share in the loss, relative to the others
 */
public record Example(float[] input, int label, double weight) {
    /** Rescales the weights so that every class weighs the same in all. */
    public static List<Example> balanced(List<Example> examples) {
        Map<Integer, Double> totals = examples.stream()
                .collect(Collectors.groupingBy(Example::label, Collectors.summingDouble(Example::weight)));
        double each = (double) examples.size() / totals.size();
        return examples.stream()
                .map(one -> new Example(one.input, one.label, one.weight * each / totals.getOrDefault(one.label, each)))
                .toList();
    }

    public static List<float[]> inputs(List<Example> examples) {
        return examples.stream().map(Example::input).toList();
    }
}
