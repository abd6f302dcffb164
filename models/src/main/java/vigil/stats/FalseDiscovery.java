package vigil.stats;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Control of the false discovery rate over a family of tests. */
public final class FalseDiscovery {
    private FalseDiscovery() {}

    /** Benjamini and Hochberg's (1995) adjusted p-values, in the order given. */
    public static double[] adjust(double[] pValues) {
        int[] ascending = Sample.order(pValues.length, test -> pValues[test]);
        double[] adjusted = new double[pValues.length];
        double ceiling = 1;
        for (int rank = pValues.length; rank >= 1; rank--) {
            int test = ascending[rank - 1];
            ceiling = Math.min(ceiling, pValues[test] * pValues.length / rank);
            adjusted[test] = ceiling;
        }
        return adjusted;
    }

    /** Gives each test, in its order, together with its adjusted p-value to the last function. */
    public static <T, R> List<R> adjust(List<T> tests, ToDoubleFunction<T> pValue, BiFunction<T, Double, R> result) {
        double[] adjusted = adjust(tests.stream().mapToDouble(pValue).toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(i -> result.apply(tests.get(i), adjusted[i]))
                .toList();
    }
}
