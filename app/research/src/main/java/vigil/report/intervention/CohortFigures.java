package vigil.report.intervention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import vigil.intervention.group.Case;
import vigil.intervention.group.Group;
import vigil.intervention.group.Period;
import vigil.intervention.group.Signature;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.power.EpochSpectra;
import vigil.models.intervention.power.Region;
import vigil.models.intervention.study.Band;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.HeatMap;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;
import vigil.report.chart.Svg;
import vigil.stats.Sample;

/** One period across patients: the counterparts of Borra's Figures 5 to 9, A1 and B1. */
final class CohortFigures {
    private static final double[] SPECTRUM_HZ = Band.grid(EpochSpectra.BINS);
    private static final int THIRD = 290;
    private static final int QUARTER = 210;

    private final Period period;
    private final List<Case> cases;
    /** Improvers and others; or all patients, if nobody's improvement is known. */
    private final Map<Group, List<Case>> groups = new EnumMap<>(Group.class);

    CohortFigures(Period period, List<Case> cases) {
        this.period = period;
        this.cases = cases;
        for (Group group : List.of(Group.IMPROVERS, Group.OTHERS, Group.ALL)) {
            if (!group.of(cases).isEmpty() && (group != Group.ALL || groups.isEmpty())) {
                groups.put(group, group.of(cases));
            }
        }
    }

    Section addTo(Section section) {
        boolean stored = !signatures(cases).isEmpty();
        if (stored) {
            section.figures(byPatient(), overFrequency());
        }
        section.figures(groups.keySet().stream().map(this::byBand).toList());
        if (!groups.containsKey(Group.ALL)) {
            section.figures(
                    Relevance.BANDS.stream().map(this::againstImprovement).toList());
        }
        if (stored) {
            groups.keySet()
                    .forEach(group -> section.heading("Means of " + name(group)).figures(means(group)));
        }
        return section;
    }

    private Figure byPatient() {
        List<Case> sorted = cases.stream()
                .sorted(Comparator.comparingDouble(one -> -one.improvement().orElse(-1)))
                .toList();
        double[][] rows = signatures(sorted).stream()
                .map(one -> Relevance.shown(one.overFrequency()))
                .toArray(double[][]::new);
        List<String> names = sorted.stream()
                .map(one -> one.patient() + " ("
                        + (one.improvement().isEmpty()
                                ? "?"
                                : Numbers.fixed(one.improvement().getAsDouble(), 1)) + ")")
                .toList();
        HeatMap map = new HeatMap(
                "Relevance by patient",
                Relevance.FREQUENCY,
                Axis.categories("", names),
                rows,
                ColourScale.aroundZero(
                        Relevance.LABEL,
                        Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray()));
        return figure(
                "relevance-by-patient",
                map.size(440, Math.max(190, 16 * rows.length)).svg(),
                "Sorted by CRS-R improvement, which is in brackets.");
    }

    private Figure overFrequency() {
        double[] hz = Band.grid(Explanation.POINTS);
        Plot plot = new Plot("Relevance over frequency", Relevance.FREQUENCY, Axis.of(Relevance.LABEL)).ruleAtY(0, "");
        groups.forEach((group, members) -> {
            List<double[]> curves = signatures(members).stream()
                    .map(one -> Relevance.shown(one.overFrequency()))
                    .toList();
            if (curves.size() > 1) {
                plot.band(
                        "",
                        hz,
                        across(curves, values -> Sample.mean(values) - error(values)),
                        across(curves, values -> Sample.mean(values) + error(values)),
                        ink(group));
            }
            plot.line(name(group), hz, across(curves, Sample::mean), ink(group));
        });
        return figure("relevance", plot.svg(), "The mean over patients, with its standard error.");
    }

    private Figure byBand(Group group) {
        var range = cases.stream()
                .flatMap(one -> one.bands().values().stream())
                .mapToDouble(Relevance::shown)
                .summaryStatistics();
        double margin = 0.05 * (range.getMax() - range.getMin());
        Axis shared = Axis.of(Relevance.LABEL)
                .range(Math.min(0, range.getMin()) - margin, Math.max(0, range.getMax()) + margin);
        Plot plot = new Plot("By band: " + name(group), Relevance.BAND_NAMES, shared).ruleAtY(0, "");
        for (int i = 0; i < Relevance.BANDS.size(); i++) {
            plot.strip(i, relevance(group.of(cases), Relevance.BANDS.get(i)), ink(group));
        }
        return figure("bands-" + group.key(), plot.svg(), "One point a patient, with a bar at the median.");
    }

    private Figure againstImprovement(Band band) {
        Plot plot = new Plot(band.words(), Axis.of("CRS-R improvement"), Axis.of(Relevance.LABEL))
                .size(QUARTER, 160)
                .ruleAtY(0, "");
        groups.forEach((group, members) -> plot.points(
                "",
                members.stream()
                        .mapToDouble(one -> one.improvement().orElseThrow())
                        .toArray(),
                relevance(members, band),
                ink(group)));
        return figure("crsr-" + band.key(), plot.svg(), "");
    }

    private List<Figure> means(Group group) {
        List<Signature> members = signatures(group.of(cases));
        boolean treated = period == Period.TREATMENT;
        Plot spectra =
                new Plot("Spectrum of all channels", Relevance.FREQUENCY, Axis.log("Power (µV²/Hz)")).size(THIRD, 170);
        Plot change = new Plot("Change in power", Relevance.FREQUENCY, Axis.of("Change (%)"))
                .size(THIRD, 170)
                .ruleAtY(0, "");
        int series = 0;
        for (Region region : Region.values()) {
            List<Signature.Spectra> known = members.stream()
                    .map(one -> one.spectra().get(region))
                    .filter(Objects::nonNull)
                    .toList();
            Ink ink = Ink.series(series++);
            if (!known.isEmpty()) {
                change.line(
                        region.key(),
                        SPECTRUM_HZ,
                        mean(known.stream().map(Signature.Spectra::percent).toList()),
                        ink);
            }
            if (!known.isEmpty() && region == Region.ALL) {
                spectra.dashed(
                                treated ? "Before" : "First",
                                SPECTRUM_HZ,
                                mean(known.stream()
                                        .map(Signature.Spectra::before)
                                        .toList()),
                                Ink.BLACK)
                        .line(
                                treated ? "After" : "Second",
                                SPECTRUM_HZ,
                                mean(known.stream()
                                        .map(Signature.Spectra::after)
                                        .toList()),
                                Ink.VERMILION);
            }
        }
        List<Figure> figures = new ArrayList<>(List.of(
                figure("spectra-" + group.key(), spectra.svg(), ""),
                figure("power-change-" + group.key(), change.svg(), "")));
        Map<String, Double> weights = alphaMap(members);
        if (ScalpMap.suits(weights.keySet())) {
            ScalpMap map =
                    new ScalpMap("Where they looked in alpha", weights, ColourScale.sequential("Mean weight", 0, 1));
            figures.add(figure(
                    "alpha-map-" + group.key(), map.width(QUARTER).svg(), "It means little unless alpha is relevant."));
        }
        return figures;
    }

    /** On the channels that all of them have. */
    private static Map<String, Double> alphaMap(List<Signature> members) {
        Map<String, Double> mean = new LinkedHashMap<>();
        members.forEach(one ->
                one.alphaMap().forEach((label, weight) -> mean.merge(label, weight / members.size(), Double::sum)));
        members.forEach(one -> mean.keySet().retainAll(one.alphaMap().keySet()));
        return mean;
    }

    private Figure figure(String name, Svg svg, String caption) {
        return new Figure(period.key() + "-" + name, svg, caption);
    }

    private String name(Group group) {
        return (group == Group.ALL ? "all patients" : group.key()) + " ("
                + group.of(cases).size() + ")";
    }

    private static Ink ink(Group group) {
        return group == Group.OTHERS ? Ink.BLACK : Ink.BLUE;
    }

    static List<Signature> signatures(List<Case> cases) {
        return cases.stream().map(Case::signature).filter(Objects::nonNull).toList();
    }

    private static double[] relevance(List<Case> cases, Band band) {
        return cases.stream()
                .mapToDouble(one -> Relevance.shown(one.relevance(band)))
                .toArray();
    }

    private static double[] mean(List<double[]> curves) {
        return across(curves, Sample::mean);
    }

    private static double[] across(List<double[]> curves, ToDoubleFunction<double[]> summary) {
        return IntStream.range(0, curves.get(0).length)
                .mapToDouble(i -> summary.applyAsDouble(
                        curves.stream().mapToDouble(curve -> curve[i]).toArray()))
                .toArray();
    }

    private static double error(double[] values) {
        return Sample.standardDeviation(values) / Math.sqrt(values.length);
    }
}
