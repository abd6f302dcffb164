package vigil.report.cohort;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.cohort.analysis.Classification;
import vigil.cohort.analysis.Comparison;
import vigil.cohort.analysis.Comparison.Finding;
import vigil.cohort.rows.Groups;
import vigil.cohort.table.Names;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Table;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.Svg;
import vigil.stats.Sample;

/** The results of {@code cohort compare} and {@code cohort split}. */
public final class ComparisonResults {
    private final Comparison comparison;
    private final Groups groups;
    private final List<Finding> ranked;

    private ComparisonResults(Comparison comparison) {
        this.comparison = comparison;
        groups = comparison.groups();
        ranked = comparison.findings().stream()
                .sorted(Comparator.comparingDouble(finding -> finding.test().pValue()))
                .toList();
    }

    public static Results of(Comparison comparison) {
        return new ComparisonResults(comparison).results();
    }

    private Results results() {
        List<Values> tests = comparison.findings().stream().map(this::test).toList();
        List<Values> descriptions =
                comparison.findings().stream().flatMap(this::describe).toList();
        Results results = new Results("Comparison by " + groups.column(), groups.cohort(), headline(), overview())
                .json("by", groups.column())
                .json("groups", groups.levels())
                .json("paired", groups.paired())
                .json("tests", Values.maps(tests))
                .json("descriptions", Values.maps(descriptions))
                .unavailable(comparison.unavailable())
                .csv("tests", tests)
                .csv("groups", descriptions)
                .data(Stream.concat(
                                Stream.of(groups.column()),
                                comparison.findings().stream()
                                        .map(f -> f.marker().name()))
                        .toList())
                .section(Gallery.of("Groups", howToRead(), ranked, this::figure))
                .method(method());
        return comparison.sparse().isEmpty()
                ? results
                : results.warn("The chi-square p-value is only rough for " + Names.some(comparison.sparse())
                        + ": an expected count is under 5.");
    }

    private String headline() {
        List<String> significant = ranked.stream()
                .filter(finding -> finding.pAdjusted() < Classification.ALPHA)
                .map(finding -> finding.marker().name())
                .toList();
        return groups.sizes()
                + (groups.paired() ? ", paired within patients. " : ", one row a patient. ")
                + Gallery.verdict(significant, ranked.size(), "differs", "differ")
                + direction();
    }

    private String direction() {
        return groups.levels().size() == 2
                ? " A positive d or r means higher values in " + groups.levels().get(0) + "."
                : "";
    }

    private Table overview() {
        Table table = new Table(
                "Marker",
                "Test",
                groups.paired() ? "Pairs" : "n",
                "Statistic",
                "Effect (95% interval)",
                "Measure",
                "p",
                "Adjusted p");
        ranked.forEach(finding -> table.row(
                finding.marker().name(),
                finding.test().test(),
                Integer.toString(comparison.count(finding)),
                Numbers.brief(finding.test().statistic()),
                Values.text(finding.effect().value(), finding.effect().interval()),
                finding.effect().measure(),
                Numbers.pValue(finding.test().pValue()),
                Numbers.pValue(finding.pAdjusted())));
        return table;
    }

    private Values test(Finding finding) {
        return new Values()
                .put("marker", finding.marker().name())
                .put("test", finding.test().test())
                .put("n", comparison.count(finding))
                .put("statistic", finding.test().statistic())
                .put("p_value", finding.test().pValue())
                .put("p_adjusted", finding.pAdjusted())
                .put("effect_measure", finding.effect().measure())
                .put("effect", finding.effect().value(), finding.effect().interval());
    }

    /** A row for each group, or for each group and category. */
    private Stream<Values> describe(Finding finding) {
        List<String> categories =
                finding.marker().isNumeric() ? List.of() : finding.marker().levels();
        return IntStream.range(0, groups.levels().size()).boxed().flatMap(group -> {
            Supplier<Values> row = () -> new Values()
                    .put("marker", finding.marker().name())
                    .put("group", groups.levels().get(group))
                    .put("n", finding.rows()[group].length);
            return categories.isEmpty()
                    ? Stream.of(summary(row.get(), finding.values(group)))
                    : IntStream.range(0, categories.size())
                            .mapToObj(i -> row.get()
                                    .put("category", categories.get(i))
                                    .put("count", finding.counts()[group][i]));
        });
    }

    private static Values summary(Values row, double[] values) {
        return row.put("mean", Sample.mean(values))
                .put("sd", Sample.standardDeviation(values))
                .put("median", Sample.median(values))
                .put("q1", Sample.quantile(values, 0.25))
                .put("q3", Sample.quantile(values, 0.75));
    }

    private String howToRead() {
        return "Each point is one patient, and the bar is the median."
                + (groups.paired() ? " A line joins one patient's recordings." : "");
    }

    private Figure figure(Finding finding) {
        String name = finding.marker().name();
        String caption = finding.test().test() + ", n = " + comparison.count(finding) + ", adjusted "
                + Values.p(finding.pAdjusted());
        Axis across = Axis.categories(groups.column(), groups.levels());
        return new Figure(
                name, finding.marker().isNumeric() ? points(finding, across) : counts(finding, across), caption);
    }

    private Svg points(Finding finding, Axis across) {
        String name = finding.marker().name();
        int count = groups.levels().size();
        Plot plot = new Plot(name, across, Gallery.axis(name)).size(count > 3 ? 440 : 290, 190);
        double[][] values = IntStream.range(0, count).mapToObj(finding::values).toArray(double[][]::new);
        double[] places = IntStream.range(0, count).asDoubleStream().toArray();
        for (int i = 0; groups.paired() && i < values[0].length; i++) {
            int patient = i;
            plot.faint(
                    "",
                    places,
                    Arrays.stream(values).mapToDouble(own -> own[patient]).toArray(),
                    Ink.GREY);
        }
        for (int group = 0; group < count; group++) {
            plot.strip(group, values[group], Ink.series(group));
        }
        return plot.svg();
    }

    private Svg counts(Finding finding, Axis across) {
        List<String> categories = finding.marker().levels();
        long[][] counts = finding.counts();
        Plot plot = new Plot(finding.marker().name(), across, Axis.of("Patients")).size(290, 190);
        double thickness = 0.8 / categories.size();
        for (int i = 0; i < categories.size(); i++) {
            int category = i;
            plot.bars(
                    categories.get(category),
                    IntStream.range(0, counts.length)
                            .mapToDouble(group -> group - 0.4 + (category + 0.5) * thickness)
                            .toArray(),
                    Arrays.stream(counts).mapToDouble(group -> group[category]).toArray(),
                    thickness,
                    Ink.series(category));
        }
        return plot.svg();
    }

    private String method() {
        String rule =
                switch (comparison.rule()) {
                    case NORMALITY, WELCH ->
                        "Means were compared where the Shapiro-Wilk test did not reject normality at 0.05 "
                                + (groups.paired() ? "for the differences" : "in any group") + ", and ranks otherwise.";
                    case MEANS -> "Means were compared whatever the distribution.";
                    case RANKS -> "Ranks were compared whatever the distribution.";
                };
        Map<String, Long> used = comparison.findings().stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.test().test() + " with "
                                + finding.effect().measure(),
                        LinkedHashMap::new,
                        Collectors.counting()));
        String tests = used.entrySet().stream()
                .map(test -> test.getKey() + " (" + Numbers.count(test.getValue(), "marker") + ")")
                .collect(Collectors.joining(", "));
        return "The groups of " + groups.column() + " were " + groups.sizes() + ". " + rule
                + " CRS-R scores were always taken as ranks, and counts without continuity correction."
                + " The two-sided tests and their effect sizes were: " + tests + "."
                + direction()
                + " Each test used the patients who had its marker. P-values were adjusted by the Benjamini-Hochberg"
                + " method over " + Numbers.count(ranked.size(), "test") + ", and intervals are 95%.";
    }
}
