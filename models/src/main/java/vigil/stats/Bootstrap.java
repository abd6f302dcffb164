package vigil.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Percentile intervals. The statistic gets the drawn row indices, and returns NaN for a draw that cannot give it (one
 * class only, say). With more than half of the draws lost that way there is no interval.
 */
public final class Bootstrap {
    private Bootstrap() {}

    /** For independent rows. */
    public static Optional<Interval> interval(int rows, int draws, long seed, ToDoubleFunction<int[]> statistic) {
        return byPatient(IntStream.range(0, rows).toArray(), draws, seed, statistic);
    }

    /** Draws whole patients, numbered as by {@link Folds#number}, so that their rows never count as more people. */
    public static Optional<Interval> byPatient(
            int[] patients, int draws, long seed, ToDoubleFunction<int[]> statistic) {
        int[][] rowsOf = Folds.rowsOfEach(patients);
        double[] values = new double[draws];
        Arrays.setAll(values, draw -> statistic.applyAsDouble(draw(rowsOf, Permutations.random(seed, draw))));
        return percentiles(values);
    }

    /** The AUC's interval; label 1 is positive. */
    public static Optional<Interval> auc(double[] scores, int[] labels, int[] patients, int draws, long seed) {
        return byPatient(patients, draws, seed, rows -> {
            int[] drawn = Sample.pick(labels, rows);
            long positives = Arrays.stream(drawn).filter(label -> label == 1).count();
            return positives == 0 || positives == rows.length ? Double.NaN : Roc.auc(Sample.pick(scores, rows), drawn);
        });
    }

    static Optional<Interval> percentiles(double[] draws) {
        double[] usable = Arrays.stream(draws).filter(Double::isFinite).toArray();
        return usable.length == 0 || 2 * usable.length < draws.length
                ? Optional.empty()
                : Optional.of(new Interval(Sample.quantile(usable, 0.025), Sample.quantile(usable, 0.975)));
    }

    private static int[] draw(int[][] rowsOf, RandomGenerator random) {
        int[] chosen = new int[rowsOf.length];
        int count = 0;
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = random.nextInt(rowsOf.length);
            count += rowsOf[chosen[i]].length;
        }
        int[] rows = new int[count];
        int filled = 0;
        for (int patient : chosen) {
            for (int row : rowsOf[patient]) {
                rows[filled++] = row;
            }
        }
        return rows;
    }
}
