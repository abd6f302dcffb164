package vigil.report.recording;

import java.util.ArrayList;
import java.util.List;
import vigil.analysis.Analysis;
import vigil.dsp.markers.rhythm.BandShares;
import vigil.dsp.signal.RecordingInfo;
import vigil.recorder.live.TrendPoint;
import vigil.report.Figure;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** The course in time: a long recording's analysed windows and the live trend, or else steps of the cleaned signal. */
final class TrendSection {
    private static final int MOST_EVENTS_DRAWN = 8;
    private static final int MOST_GAPS_DRAWN = 500;
    private static final int MOST_POINTS_DOTTED = 30;

    private final Analysis analysis;
    private final Course course;
    private final double[] seconds;

    private TrendSection(Analysis analysis, Course course) {
        this.analysis = analysis;
        this.course = course;
        seconds = course.seconds();
    }

    static Section of(Analysis analysis, List<TrendPoint> trend) {
        Section section = new Section("Course in time");
        Course windows = Course.ofWindows(analysis);
        if (windows.size() > 1) {
            section.heading("Analysed windows").figures(new TrendSection(analysis, windows).figures());
        }
        Course live = Course.ofTrend(analysis, trend);
        if (live.size() > 1) {
            section.heading("Live trend")
                    .aside("Logged while recording, from the filtered signal with no artefact removed, so it can"
                            + " differ from the markers above. A break in a line is time with no value.")
                    .figures(new TrendSection(analysis, live).figures());
        } else if (windows.size() == 0) {
            Course steps = Course.ofTrend(analysis, CleanedTrend.of(analysis));
            if (steps.size() > 1) {
                section.figures(new TrendSection(analysis, steps).figures())
                        .aside(
                                "From the signal that the markers use. A break in a line is time of which under half was usable.");
            }
        }
        return section;
    }

    private List<Figure> figures() {
        List<String> names = course.names();
        List<Figure> figures = new ArrayList<>();
        if (names.containsAll(BandShares.BANDS)) {
            figures.add(shares("Band shares", BandShares.BANDS, "The share of 1–20 Hz power, over all channels."));
        }
        List<String> models =
                names.stream().filter(name -> name.endsWith(Course.PROBABILITY)).toList();
        if (!models.isEmpty()) {
            figures.add(shares("Model output", models, "Read it with the model's limits, above."));
        }
        if (names.contains("aeeg_lower_uv") && names.contains("aeeg_upper_uv")) {
            Plot plot = plot("Amplitude-integrated EEG", Axis.amplitudeIntegrated())
                    .band("", seconds, course.series("aeeg_lower_uv"), course.series("aeeg_upper_uv"), Ink.BLUE)
                    .faint("", seconds, course.series("aeeg_lower_uv"), Ink.BLUE)
                    .faint("", seconds, course.series("aeeg_upper_uv"), Ink.BLUE);
            figures.add(new Figure("aeeg", plot.svg(), "The lower and upper margin of the EEG's amplitude."));
        }
        List<String> background = List.of("quality", "suppression_ratio").stream()
                .filter(names::contains)
                .toList();
        if (!background.isEmpty()) {
            figures.add(shares(
                    background.size() == 1 ? "Signal quality" : "Signal quality and suppression",
                    background,
                    "Quality is the share of the signal that is clean."));
        }
        return figures;
    }

    private Figure shares(String title, List<String> names, String caption) {
        Plot plot = plot(title, Axis.of("").range(0, 1));
        for (int i = 0; i < names.size(); i++) {
            double[] values = course.series(names.get(i));
            plot.line(names.get(i).replace(Course.PROBABILITY, "").replace('_', ' '), seconds, values, Ink.series(i));
            if (course.size() <= MOST_POINTS_DOTTED) {
                plot.points("", seconds, values, Ink.series(i));
            }
        }
        return new Figure(title, plot.svg(), caption);
    }

    private Plot plot(String title, Axis vertical) {
        RecordingInfo info = analysis.info();
        double from = analysis.span().start() / info.rateHz();
        double to = analysis.span().end() / info.rateHz();
        Plot plot = new Plot(title, Axis.time(from, to), vertical).size(440, 130);
        info.gaps().stream()
                .filter(gap -> gap.span().overlaps(analysis.span()))
                .limit(MOST_GAPS_DRAWN)
                .forEach(gap -> plot.shade(
                        "gap", gap.span().start() / info.rateHz(), gap.span().end() / info.rateHz(), Ink.GREY));
        if (info.events().size() <= MOST_EVENTS_DRAWN) {
            info.events().forEach(event -> plot.ruleAtX(event.onsetSeconds(), ""));
        }
        return plot;
    }
}
