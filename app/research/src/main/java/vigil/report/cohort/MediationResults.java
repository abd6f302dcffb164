package vigil.report.cohort;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.cohort.analysis.Pathway;
import vigil.cohort.table.Column;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.chart.Ink;
import vigil.report.chart.Mediation;
import vigil.report.chart.Plot;
import vigil.report.chart.Svg;
import vigil.stats.Mediation.Path;

/** The results of {@code cohort mediate}. */
public final class MediationResults {
    private MediationResults() {}

    public static Results of(Pathway found) {
        String x = found.cause().name();
        String m = found.mediator().name();
        String y = found.outcome().name();
        List<Named> paths = List.of(
                new Named("indirect", "a × b", found.paths().indirect()),
                new Named("a", x + " → " + m, found.paths().a()),
                new Named("b", m + " → " + y + ", given " + x, found.paths().b()),
                new Named(
                        "direct", x + " → " + y + ", given " + m, found.paths().direct()),
                new Named("total", "direct + indirect", found.paths().total()));
        Table overview = new Table("Path", "Meaning", "Estimate (95% interval)", "p");
        paths.forEach(path -> overview.row(
                path.key(),
                path.meaning(),
                text(path.path()),
                Numbers.pValue(path.path().pValue())));
        Results results = new Results("Mediation by " + m, found.cohort(), headline(found), overview)
                .json("x", x)
                .json("m", m)
                .json("y", y)
                .json("n", found.cohort().table().size())
                .json("ordinal", found.ordinal())
                .json("draws", found.paths().draws());
        paths.forEach(path -> results.json(path.key(), path.values().map()));
        return results.csv("paths", paths.stream().map(Named::values).toList())
                .data(List.of(x, m, y))
                .section(
                        new Section("Paths")
                                .figures(diagram(found))
                                .figures(
                                        scatter("a", found.cause(), found.mediator()),
                                        scatter("b", found.mediator(), found.outcome()),
                                        scatter("total", found.cause(), found.outcome()))
                                .aside(
                                        "The arrows are the analyst's assumption. Correlations cannot show which way a cause runs."))
                .method(method(found));
    }

    private record Named(String key, String meaning, Path path) {
        Values values() {
            return new Values()
                    .put("path", key)
                    .put("estimate", path.estimate(), path.interval())
                    .put("p_value", path.pValue());
        }
    }

    private static String headline(Pathway found) {
        Path indirect = found.paths().indirect();
        return Numbers.count(found.cohort().table().size(), "patient") + ", one row each. The indirect effect of "
                + found.cause().name() + " on " + found.outcome().name() + " through "
                + found.mediator().name() + " is "
                + text(indirect)
                + (indirect.interval().contains(0) ? ", which may well be none." : "; its interval excludes zero.");
    }

    private static Figure diagram(Pathway found) {
        Svg svg = new Mediation(
                        found.cause().name(),
                        found.mediator().name(),
                        found.outcome().name())
                .svg(
                        "Standardised paths",
                        arrow("a", found.paths().a()),
                        arrow("b", found.paths().b()),
                        arrow("direct", found.paths().direct()),
                        "indirect = " + text(found.paths().indirect()));
        return new Figure("mediation", svg, "An arrow is dashed where its 95% interval includes zero.");
    }

    private static Mediation.Arrow arrow(String name, Path path) {
        return new Mediation.Arrow(
                name + " = " + Numbers.fixed(path.estimate(), 2) + ", " + Values.p(path.pValue()),
                !path.interval().contains(0));
    }

    private static Figure scatter(String path, Column from, Column to) {
        Plot plot = new Plot("", Gallery.axis(from.name()), Gallery.axis(to.name())).size(290, 190);
        return new Figure(
                "path-" + path,
                plot.points("", from.numbers(), to.numbers(), Ink.BLUE).svg(),
                "");
    }

    private static String text(Path path) {
        return Values.text(path.estimate(), path.interval());
    }

    private static String method(Pathway found) {
        String outcome = found.ordinal()
                ? "The outcome was taken as ordinal, in a probit regression whose paths lead to the standardised variable behind it."
                : "Both regressions were by least squares.";
        String ranked = Stream.of(found.cause(), found.mediator())
                .filter(Column::isOrdinal)
                .map(column -> " " + column.name() + " entered as ranks"
                        + (column.isNumeric() ? "." : ", in the order " + String.join(", ", column.levels()) + "."))
                .collect(Collectors.joining());
        return "The mediation " + found.cause().name() + " → "
                + found.mediator().name() + " → " + found.outcome().name()
                + " was fitted on standardised variables. " + outcome + ranked
                + " The indirect effect is the product of"
                + " paths a and b. The 95% percentile intervals and the p-values come from "
                + found.paths().draws()
                + " bootstrap draws of patients (seed " + found.seed() + ").";
    }
}
