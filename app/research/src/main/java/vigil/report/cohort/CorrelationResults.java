package vigil.report.cohort;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import vigil.cohort.analysis.Classification;
import vigil.cohort.analysis.Correlations;
import vigil.cohort.analysis.Correlations.Finding;
import vigil.cohort.table.Column;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Table;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.stats.Correlation;
import vigil.stats.Sample;

/** The results of {@code cohort correlate}. */
public final class CorrelationResults {
    private CorrelationResults() {}

    public static Results of(Correlations found) {
        String with = found.with().name();
        List<Finding> ranked = found.findings().stream()
                .sorted(Comparator.comparingDouble(
                        finding -> finding.correlation().pValue()))
                .toList();
        List<String> significant = ranked.stream()
                .filter(finding -> finding.pAdjusted() < Classification.ALPHA)
                .map(Finding::marker)
                .toList();
        String headline = Numbers.count(found.cohort().table().size(), "patient") + ", one row each. "
                + Gallery.verdict(significant, ranked.size(), "correlates with " + with, "correlate with " + with);
        List<Values> tests =
                found.findings().stream().map(CorrelationResults::test).toList();
        return new Results("Correlations with " + with, found.cohort(), headline, overview(ranked))
                .json("with", with)
                .json("tests", Values.maps(tests))
                .unavailable(found.unavailable())
                .csv("tests", tests)
                .data(Stream.concat(Stream.of(with), found.findings().stream().map(Finding::marker))
                        .toList())
                .section(Gallery.of(
                        "Scatter plots",
                        "Each point is one patient. A Pearson correlation has its least-squares line.",
                        ranked,
                        finding -> figure(finding, found.with())))
                .method(method(found));
    }

    private static Table overview(List<Finding> ranked) {
        Table table = new Table("Marker", "Test", "n", "r (95% interval)", "p", "Adjusted p");
        ranked.forEach(finding -> table.row(
                finding.marker(),
                name(finding.correlation().method()),
                Integer.toString(finding.correlation().pairs()),
                Values.text(
                        finding.correlation().coefficient(),
                        finding.correlation().interval().orElse(null)),
                Numbers.pValue(finding.correlation().pValue()),
                Numbers.pValue(finding.pAdjusted())));
        return table;
    }

    private static Values test(Finding finding) {
        Correlation correlation = finding.correlation();
        return new Values()
                .put("marker", finding.marker())
                .put("test", name(correlation.method()))
                .put("n", correlation.pairs())
                .put(
                        "statistic",
                        correlation.coefficient(),
                        correlation.interval().orElse(null))
                .put("p_value", correlation.pValue())
                .put("p_adjusted", finding.pAdjusted());
    }

    private static Figure figure(Finding finding, Column with) {
        Correlation correlation = finding.correlation();
        double[] x = finding.others();
        double[] y = finding.values();
        Axis across = with.isNumeric() ? Gallery.axis(with.name()) : Axis.categories(with.name(), with.levels());
        Plot plot = new Plot(finding.marker(), across, Gallery.axis(finding.marker())).size(290, 190);
        if (correlation.method() == Correlation.Method.PEARSON) {
            double slope = correlation.coefficient() * Sample.standardDeviation(y) / Sample.standardDeviation(x);
            double[] ends = {Sample.quantile(x, 0), Sample.quantile(x, 1)};
            plot.line(
                    "",
                    ends,
                    Arrays.stream(ends)
                            .map(end -> Sample.mean(y) + slope * (end - Sample.mean(x)))
                            .toArray(),
                    Ink.GREY);
        }
        String caption = name(correlation.method()) + " r = " + Numbers.fixed(correlation.coefficient(), 2) + ", n = "
                + correlation.pairs() + ", adjusted " + Values.p(finding.pAdjusted());
        return new Figure(finding.marker(), plot.points("", x, y, Ink.BLUE).svg(), caption);
    }

    private static String method(Correlations found) {
        Column with = found.with();
        String rule = found.method() == null
                ? "Pearson's coefficient where the Shapiro-Wilk test rejected normality at 0.05 for neither variable, and otherwise by Spearman's"
                : name(found.method()) + "'s coefficient";
        return "Markers were correlated with " + with.name()
                + (with.isNumeric() ? "" : " (in the order " + String.join(", ", with.levels()) + ")") + " by " + rule
                + "; CRS-R scores and ordered categories always by Spearman's. Each two-sided test used the patients who"
                + " had both values. The 95% intervals are from Fisher's z, and p-values were adjusted by the"
                + " Benjamini-Hochberg method over "
                + Numbers.count(found.findings().size(), "test") + ".";
    }

    private static String name(Correlation.Method method) {
        return method == Correlation.Method.PEARSON ? "Pearson" : "Spearman";
    }
}
