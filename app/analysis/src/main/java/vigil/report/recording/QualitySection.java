package vigil.report.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vigil.analysis.Analysis;
import vigil.analysis.Quality;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Rejection;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;

/** What cleaning took out, and why: channels, components and time. */
final class QualitySection {
    private static final int MOST_CHANNELS_BLAMED = 5;

    private QualitySection() {}

    static Section of(Analysis analysis) {
        Section section = new Section("Signal quality").bullets(analysis.warnings());
        if (!analysis.settings().cleaning().cleans()) {
            return section.text("Cleaning was switched off. The markers use every sample outside the gaps as it is.");
        }
        addChannels(section, analysis.findings().quality());
        if (!analysis.windows().isEmpty()) {
            section.note(
                    Tone.INFO,
                    "The figures from here on, up to the course in time, show the cleanest window: "
                            + Summary.times(
                                    analysis.shown().span(), analysis.info().rateHz())
                            + ". The summary speaks for all "
                            + analysis.windows().size() + " windows.");
        }
        addComponents(section, analysis.shown().cleaned().removedComponents());
        addRejectedTime(section, analysis);
        return section;
    }

    private static void addChannels(Section section, Quality quality) {
        if (quality.badChannels().isEmpty()) {
            section.text("No channel was found bad.");
        }
        Table table = new Table("Bad channel", "Why", "In the markers");
        quality.badChannels()
                .forEach((label, reason) -> table.row(
                        label,
                        reason,
                        quality.interpolated().contains(label) ? "estimated from the other channels" : "left out"));
        section.table(table);
    }

    private static void addComponents(Section section, List<RemovedComponent> components) {
        if (components.isEmpty()) {
            section.text("No eye, muscle or heart component was removed.");
            return;
        }
        List<Figure> maps = new ArrayList<>();
        List<String> unmapped = new ArrayList<>();
        for (RemovedComponent component : components) {
            double share = component.varianceShare();
            String title = source(component) + ", " + (share < 0.01 ? "< 1%" : Numbers.percent(share)) + " of variance";
            if (ScalpMap.suits(component.map().keySet())) {
                ScalpMap map = new ScalpMap(title, component.map(), ColourScale.diverging("Weight", 1));
                maps.add(new Figure("removed-component", map.svg(), component.reason()));
            } else {
                unmapped.add(title + ": " + component.reason());
            }
        }
        section.heading("Removed components")
                .figures(maps)
                .bullets(unmapped)
                .aside("Each is a source of artefact that was subtracted from all channels. Its map shows where on"
                        + " the scalp it was strongest.");
    }

    private static String source(RemovedComponent component) {
        return switch (component.kind()) {
            case OCULAR -> "Eyes";
            case MUSCULAR -> "Muscle";
            case CARDIAC -> "Heart";
        };
    }

    private static void addRejectedTime(Section section, Analysis analysis) {
        Cleaned cleaned = analysis.shown().cleaned();
        List<Rejection> rejections = cleaned.rejections();
        if (rejections.isEmpty()) {
            section.text(cleaned.cleanSeconds() > 0 ? "No time was rejected." : "No time could be used.");
            return;
        }
        double start = analysis.shown().span().start() / analysis.info().rateHz();
        double end = analysis.shown().span().end() / analysis.info().rateHz();
        Plot timeline = new Plot("", Axis.time(start, end), Axis.categories("", List.of("Rejected"))).size(900, 24);
        Table table = new Table("Cause", "Time", "Stretches", "Most often at");
        rejections.stream()
                .collect(Collectors.groupingBy(Rejection::cause, TreeMap::new, Collectors.toList()))
                .forEach((cause, found) -> {
                    found.forEach(one -> timeline.shade(
                            words(cause), start + one.fromSeconds(), start + one.toSeconds(), ink(cause)));
                    table.row(
                            words(cause),
                            Numbers.duration(found.stream()
                                    .mapToDouble(Rejection::seconds)
                                    .sum()),
                            Integer.toString(found.size()),
                            blamed(found));
                });
        section.heading("Rejected time")
                .figures(new Figure("rejected-time", timeline.svg(), ""))
                .table(table);
    }

    private static String blamed(List<Rejection> rejections) {
        Map<String, Double> seconds = new TreeMap<>();
        rejections.forEach(one -> one.channels().forEach(label -> seconds.merge(label, one.seconds(), Double::sum)));
        return seconds.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_CHANNELS_BLAMED)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
    }

    private static String words(Rejection.Cause cause) {
        return switch (cause) {
            case GAP -> "No signal";
            case FLAT -> "Flat channel";
            case CLIPPED -> "Clipped channel";
            case AMPLITUDE -> "Amplitude too high";
        };
    }

    private static Ink ink(Rejection.Cause cause) {
        return switch (cause) {
            case GAP -> Ink.BLACK;
            case FLAT -> Ink.BLUE;
            case CLIPPED -> Ink.GREEN;
            case AMPLITUDE -> Ink.VERMILION;
        };
    }
}
