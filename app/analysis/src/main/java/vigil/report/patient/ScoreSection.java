package vigil.report.patient;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.clinical.Assessment;
import vigil.clinical.scale.Crsr;
import vigil.clinical.scale.Diagnosis;
import vigil.clinical.scale.Subscale;
import vigil.report.Figure;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** The CRS-R over time. */
final class ScoreSection {
    private ScoreSection() {}

    static Section of(List<Assessment> scores, Days days) {
        Section section = new Section("CRS-R");
        if (scores.isEmpty()) {
            return section;
        }
        double[] x = scores.stream()
                .mapToDouble(score -> days.at(score.when().orNoon()))
                .toArray();
        double[] totals =
                scores.stream().mapToDouble(score -> score.score().total()).toArray();
        List<Diagnosis> downwards =
                Stream.of(Diagnosis.values()).sorted(Comparator.reverseOrder()).toList();
        double[] states = scores.stream()
                .mapToDouble(score -> downwards.indexOf(score.score().diagnosis()))
                .toArray();
        Plot total = new Plot("Total score", days.axis(), Axis.of("Points").range(0, Crsr.HIGHEST_TOTAL + 1));
        Plot state = new Plot(
                "Diagnosis",
                days.axis(),
                Axis.categories("State", downwards.stream().map(Diagnosis::code).toList()));
        return section.figures(
                        new Figure(
                                "crsr-total",
                                total.line("", x, totals, Ink.BLUE)
                                        .points("", x, totals, Ink.BLUE)
                                        .svg(),
                                ""),
                        new Figure(
                                "crsr-diagnosis",
                                state.faint("", x, states, Ink.BLUE)
                                        .points("", x, states, Ink.BLUE)
                                        .svg(),
                                ""))
                .table(table(scores))
                .aside("The diagnosis comes from the subscores, never from the total. "
                        + Stream.of(Diagnosis.values())
                                .skip(1)
                                .map(one -> one.code() + ": " + one.meaning() + ".")
                                .collect(Collectors.joining(" ")));
    }

    private static Table table(List<Assessment> scores) {
        List<String> header = new ArrayList<>(List.of("Date"));
        Stream.of(Subscale.values()).map(Subscale::title).forEach(header::add);
        header.addAll(List.of("Total", "Diagnosis"));
        Table table = new Table(header);
        for (Assessment score : scores) {
            List<String> row = new ArrayList<>(List.of(score.name()));
            score.score().subscores().forEach(subscore -> row.add(subscore.toString()));
            row.addAll(List.of(
                    Integer.toString(score.score().total()),
                    score.score().diagnosis().code()));
            table.row(row);
        }
        return table;
    }
}
