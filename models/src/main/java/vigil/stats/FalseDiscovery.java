package vigil.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Control of the false discovery rate over a family of tests. */
public final class FalseDiscovery {
    private FalseDiscovery() {}

    /** Benjamini and Hochberg's (1995) adjusted p-values, in the order given. */
    public static double[] adjust(double[] pValues) {
        List<Integer> ascending = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .toList();
        double[] adjusted = new double[pValues.length];
        double ceiling = 1;
        for (int rank = pValues.length; rank >= 1; rank--) {
            int test = ascending.get(rank - 1);
            ceiling = Math.min(ceiling, pValues[test] * pValues.length / rank);
            adjusted[test] = ceiling;
        }
        return adjusted;
    }
}
