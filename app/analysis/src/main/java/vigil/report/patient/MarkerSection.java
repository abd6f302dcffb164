package vigil.report.patient;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.catalog.Families;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.stats.Sample;

/** Markers over time, a chart each. */
final class MarkerSection {
    private static final List<String> USUAL = List.of(
            "spectrum.Pz.delta",
            "spectrum.Pz.alpha",
            "exponent.broad",
            "complexity.permutation_entropy",
            "wsmi.theta",
            "dwpli.alpha");

    private MarkerSection() {}

    /** With no markers named it shows the usual ones; with no dates, the recordings follow in the order of the table. */
    static Section of(List<Visit> visits, Optional<Days> days, List<String> named) {
        Set<String> stored = visits.stream()
                .flatMap(visit -> visit.markers().keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (String marker : named) {
            if (!stored.contains(marker)) {
                throw new UnusableInputException("No recording of this patient has a number for '" + marker
                        + "'. 'vigil markers' lists the names.");
            }
        }
        Optional<Days> dated = days.filter(unused -> visits.stream().anyMatch(visit -> visit.time() != null));
        Axis axis = dated.map(Days::axis)
                .orElseGet(() -> Axis.categories(
                        "Recording",
                        IntStream.rangeClosed(1, visits.size())
                                .mapToObj(Integer::toString)
                                .toList()));
        double[] x = IntStream.range(0, visits.size())
                .mapToDouble(
                        i -> dated.map(scale -> scale.at(visits.get(i).time())).orElse((double) i))
                .toArray();
        List<String> markers = named.isEmpty() ? usual(stored) : named;
        Section section = new Section("Markers")
                .figures(markers.stream()
                        .map(marker -> figure(marker, axis, x, visits))
                        .toList());
        if (!markers.isEmpty()) {
            section.aside(
                    "Each point is one recording. Markers also move with sleep, drugs and the cap's placement, so one change is no trend."
                            + (Arrays.stream(x).anyMatch(Double::isNaN)
                                    ? " Recordings without a date are only in the table."
                                    : ""));
            section.folded(new Section("Values").table(table(markers, visits)));
        }
        return section;
    }

    /** Where the montage has no Pz, its first channel stands in. */
    private static List<String> usual(Set<String> stored) {
        String delta = stored.contains(USUAL.get(0))
                ? USUAL.get(0)
                : stored.stream()
                        .filter(name -> name.matches("spectrum\\..+\\.delta"))
                        .findFirst()
                        .orElse(USUAL.get(0));
        String site = delta.substring(0, delta.lastIndexOf('.'));
        return USUAL.stream()
                .map(name -> name.replace("spectrum.Pz", site))
                .filter(stored::contains)
                .toList();
    }

    private static Figure figure(String marker, Axis axis, double[] x, List<Visit> visits) {
        Optional<MarkerDefinition> definition = Families.define(marker);
        double[] y = visits.stream().mapToDouble(visit -> visit.value(marker)).toArray();
        Plot plot = new Plot(
                        marker,
                        axis,
                        valueAxis(definition.map(MarkerDefinition::unit).orElse(""), y))
                .size(440, 140);
        // No line joins two methods, since the step between them is not the patient's.
        for (boolean old : List.of(true, false)) {
            int[] own = IntStream.range(0, y.length)
                    .filter(i -> visits.get(i).old() == old)
                    .toArray();
            Ink ink = old ? Ink.GREY : Ink.VERMILION;
            if (own.length > 0) {
                plot.faint("", Sample.pick(x, own), Sample.pick(y, own), ink)
                        .points(old ? "old method" : "", Sample.pick(x, own), Sample.pick(y, own), ink);
            }
        }
        return new Figure(
                marker, plot.svg(), definition.map(MarkerDefinition::meaning).orElse(""));
    }

    /** Spans at least half the values' size, since an axis that hugs them makes a trifle look like a recovery. */
    private static Axis valueAxis(String unit, double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        double reach = Math.abs(middle) / 4;
        return range.getMax() - middle < reach
                ? Axis.of(unit).range(middle - 1.1 * reach, middle + 1.1 * reach)
                : Axis.of(unit);
    }

    private static Table table(List<String> markers, List<Visit> visits) {
        Table table = new Table(
                Stream.concat(Stream.of("Recording"), markers.stream()).toList());
        for (Visit visit : visits) {
            table.row(Stream.concat(
                            Stream.of(visit.recording().id() + (visit.old() ? " (old method)" : "")),
                            markers.stream().map(marker -> Numbers.brief(visit.value(marker))))
                    .toList());
        }
        return table;
    }
}
