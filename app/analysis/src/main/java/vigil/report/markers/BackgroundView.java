package vigil.report.markers;

import java.util.Arrays;
import java.util.Optional;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.background.AmplitudeIntegrated;
import vigil.dsp.markers.background.BackgroundDetail;
import vigil.report.Figure;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** The background in words, and in time as amplitude-integrated EEG. */
final class BackgroundView extends FamilyView {
    BackgroundView() {
        super("background", "Background");
    }

    @Override
    Optional<String> sentence(Markers markers) {
        return PlainBackground.of(markers.findings());
    }

    @Override
    void draw(Section section, FamilyResult shown, Analysis analysis) {
        BackgroundDetail detail = shown.detail(BackgroundDetail.class).orElseThrow();
        double startSeconds = analysis.shown().span().start() / analysis.info().rateHz();
        double[] seconds = Arrays.stream(detail.seconds())
                .map(second -> startSeconds + second)
                .toArray();
        double[] lower = detail.lowerUv();
        double[] upper = detail.upperUv();
        double end = seconds[seconds.length - 1] + AmplitudeIntegrated.WINDOW_SECONDS / 2.0;
        Plot plot = new Plot(
                        "Amplitude-integrated EEG, " + detail.derivation(),
                        Axis.time(startSeconds, end),
                        Axis.amplitudeIntegrated())
                .size(900, 130)
                .band("", seconds, lower, upper, Ink.BLUE)
                .line("", seconds, lower, Ink.BLUE)
                .line("", seconds, upper, Ink.BLUE);
        section.figures(new Figure(
                "amplitude-integrated", plot.svg(), "The band runs from the lower to the upper margin of each 30 s."));
    }
}
