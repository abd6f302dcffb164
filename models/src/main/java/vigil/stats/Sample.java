package vigil.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Descriptions of one sample. No method changes its argument. */
public final class Sample {
    private static final Quantile LINEAR =
            Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

    private Sample() {}

    public static double mean(double[] values) {
        return Mean.of(values).getAsDouble();
    }

    /** Over n − 1. */
    public static double standardDeviation(double[] values) {
        return StandardDeviation.of(values).getAsDouble();
    }

    /** As {@code vigil.dsp.math.Quantile.LINEAR}, but the last bit may differ between values of opposite sign. */
    public static double quantile(double[] values, double share) {
        return LINEAR.evaluate(values, share);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** From 1; ties share their mean rank. */
    public static double[] ranks(double[] values) {
        // Adding zero turns -0.0 into 0.0, which would otherwise rank apart.
        return new NaturalRanking()
                .apply(Arrays.stream(values).map(v -> v + 0.0).toArray());
    }

    /** The indices from 0 to count − 1, the lowest key first. Equal keys keep their order. */
    public static int[] order(int count, IntToDoubleFunction key) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(index -> index)
                .toArray();
    }

    public static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }

    public static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        Arrays.setAll(picked, i -> values[indices[i]]);
        return picked;
    }

    public static int[] pick(int[] values, int[] indices) {
        int[] picked = new int[indices.length];
        Arrays.setAll(picked, i -> values[indices[i]]);
        return picked;
    }

    /** The rows are shared, not copied. */
    public static <T> T[] pick(T[] rows, int[] indices) {
        T[] picked = Arrays.copyOf(rows, indices.length);
        Arrays.setAll(picked, i -> rows[indices[i]]);
        return picked;
    }

    /** The sum of t³ − t over runs of t equal values, which the rank tests subtract from their variance. */
    static double tieTerm(double[] values) {
        double[] sorted = sorted(values);
        double term = 0;
        int start = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] != sorted[start]) {
                double run = i - start;
                term += run * run * run - run;
                start = i;
            }
        }
        return term;
    }

    static double[] sorted(double[] values) {
        double[] copy = values.clone();
        Arrays.sort(copy);
        return copy;
    }

    static double[] joined(double[]... samples) {
        return Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray();
    }
}
