package vigil.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import vigil.dsp.Progress;

/**
 * The standardised paths of X → M → Y, with percentile bootstrap intervals.
 *
 * @param a from X to M
 * @param b from M to Y, with X held fixed
 * @param direct from X to Y, with M held fixed
 * @param indirect a × b
 * @param draws the bootstrap draws that could be fitted
 */
public record Mediation(Path a, Path b, Path direct, Path indirect, Path total, int draws) {
    private static final double COLLINEAR = 1 - 1e-9;

    /** The p-value is twice the share of draws on the other side of zero. */
    public record Path(double estimate, Interval interval, double pValue) {}

    private record Slopes(double a, double b, double direct) {}

    /**
     * Empty when a variable is constant or X fixes M, in the sample or in most draws.
     *
     * @param ordinal whether Y is only ordered; the paths then lead to the standardised normal variable behind it
     */
    public static Optional<Mediation> fit(
            double[] x, double[] m, double[] y, boolean ordinal, int draws, long seed, Progress progress) {
        Optional<Slopes> whole = slopes(x, m, y, ordinal);
        List<Optional<Slopes>> tried = Permutations.draws(whole.isEmpty() ? 0 : draws, seed, progress, random -> {
            int[] rows = random.ints(x.length, 0, x.length).toArray();
            return slopes(Sample.pick(x, rows), Sample.pick(m, rows), Sample.pick(y, rows), ordinal);
        });
        List<Slopes> drawn = tried.stream().flatMap(Optional::stream).toList();
        return whole.filter(fitted -> 2 * drawn.size() > draws)
                .map(fitted -> new Mediation(
                        path(fitted, drawn, Slopes::a),
                        path(fitted, drawn, Slopes::b),
                        path(fitted, drawn, Slopes::direct),
                        path(fitted, drawn, s -> s.a() * s.b()),
                        path(fitted, drawn, s -> s.a() * s.b() + s.direct()),
                        drawn.size()));
    }

    private static Optional<Slopes> slopes(double[] x, double[] m, double[] y, boolean ordinal) {
        double a = Correlation.coefficient(x, m);
        if (Sample.isConstant(x) || Sample.isConstant(m) || Sample.isConstant(y) || Math.abs(a) > COLLINEAR) {
            return Optional.empty();
        }
        if (ordinal) {
            double[] raw = OrderedProbit.slopes(y, standardised(x), standardised(m));
            double hiddenDeviation = Math.sqrt(raw[0] * raw[0] + raw[1] * raw[1] + 2 * a * raw[0] * raw[1] + 1);
            return Optional.of(new Slopes(a, raw[1] / hiddenDeviation, raw[0] / hiddenDeviation));
        }
        double xy = Correlation.coefficient(x, y);
        double my = Correlation.coefficient(m, y);
        return Optional.of(new Slopes(a, (my - a * xy) / (1 - a * a), (xy - a * my) / (1 - a * a)));
    }

    private static Path path(Slopes fitted, List<Slopes> drawn, ToDoubleFunction<Slopes> slope) {
        double[] values = drawn.stream().mapToDouble(slope).toArray();
        Interval interval = Bootstrap.percentiles(values).orElseThrow();
        return new Path(slope.applyAsDouble(fitted), interval, Permutations.twoSidedPValue(0, values));
    }

    private static double[] standardised(double[] values) {
        double mean = Sample.mean(values);
        double deviation = Sample.standardDeviation(values);
        return Arrays.stream(values).map(value -> (value - mean) / deviation).toArray();
    }
}
