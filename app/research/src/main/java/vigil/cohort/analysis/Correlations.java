package vigil.cohort.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.cohort.table.Column;
import vigil.cohort.table.Markers;
import vigil.dsp.UnusableInputException;
import vigil.stats.Correlation;
import vigil.stats.FalseDiscovery;
import vigil.stats.Normality;
import vigil.stats.Sample;

/**
 * Markers correlated with one column, over one row a patient.
 *
 * @param method null to choose by normality
 * @param unavailable marker → why it could not be tested
 */
public record Correlations(
        Cohort cohort,
        Column with,
        Correlation.@Nullable Method method,
        List<Finding> findings,
        Map<String, String> unavailable) {
    private static final int FEWEST = 4;

    /** One marker's correlation, with the pairs that it used. */
    public record Finding(String marker, double[] values, double[] others, Correlation correlation, double pAdjusted) {}

    public static Correlations of(
            Cohort all, String name, List<String> patterns, Repeats repeats, Correlation.@Nullable Method method) {
        Cohort cohort = repeats.onePerPatient(all.having(name));
        if (cohort.table().size() < FEWEST) {
            throw new UnusableInputException("Too few patients: "
                    + cohort.table().size() + " have '" + name + "', and a correlation needs " + FEWEST + ".");
        }
        Column with = cohort.table().varying(name);
        double[] others = with.numbers();
        List<Finding> found = new ArrayList<>();
        Map<String, String> unavailable = new LinkedHashMap<>();
        for (Column marker : Markers.choose(cohort.table(), patterns, List.of(with.name()))) {
            boolean named = patterns.stream().anyMatch(marker.name()::equalsIgnoreCase);
            if (!marker.isNumeric() && !named) {
                continue;
            }
            int[] rows = IntStream.range(0, marker.size()).filter(marker::has).toArray();
            double[] x = Sample.pick(marker.numbers(), rows);
            double[] y = Sample.pick(others, rows);
            Optional<Correlation> correlation = rows.length < FEWEST
                    ? Optional.empty()
                    : correlate(x, y, marker.isOrdinal() || with.isOrdinal(), method);
            correlation.ifPresentOrElse(
                    made -> found.add(new Finding(marker.name(), x, y, made, Double.NaN)),
                    () -> unavailable.put(
                            marker.name(),
                            marker.whyUseless()
                                    .orElse(
                                            rows.length < FEWEST
                                                    ? "too few patients have it"
                                                    : with.name() + " is constant where it is known")));
        }
        Untestable.refuseIfAll(found, unavailable);
        List<Finding> findings = FalseDiscovery.adjust(
                found,
                one -> one.correlation.pValue(),
                (one, adjusted) -> new Finding(one.marker, one.values, one.others, one.correlation, adjusted));
        return new Correlations(cohort, with, method, findings, unavailable);
    }

    private static Optional<Correlation> correlate(
            double[] x, double[] y, boolean ordinal, Correlation.@Nullable Method method) {
        boolean linear = method == null
                ? Normality.plausible(x) && Normality.plausible(y)
                : method == Correlation.Method.PEARSON;
        return linear && !ordinal ? Correlation.pearson(x, y) : Correlation.spearman(x, y);
    }
}
