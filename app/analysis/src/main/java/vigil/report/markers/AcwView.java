package vigil.report.markers;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.rhythm.AcwDetail;
import vigil.dsp.markers.rhythm.AcwDetail.RegionCurves;
import vigil.dsp.spectral.Autocorrelation;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** How long the signal stays like itself, and the autocorrelations that show it. */
final class AcwView extends FamilyView {
    AcwView() {
        super("acw", "Timescale");
    }

    @Override
    Optional<String> sentence(Markers markers) {
        return joined(
                        Stream.of(halfWindow(markers, "occipital", "back"), halfWindow(markers, "frontal", "front")),
                        " and ")
                .map(text -> "The signal stays like itself for " + text + ". A slower EEG gives longer times.");
    }

    @Override
    void draw(Section section, FamilyResult shown, Analysis analysis) {
        AcwDetail detail = shown.detail(AcwDetail.class).orElseThrow();
        section.figures(detail.regions().stream().map(AcwView::autocorrelation).toList());
    }

    private static Optional<String> halfWindow(Markers markers, String region, String where) {
        return markers.number("acw." + region + ".half_s")
                .map(seconds -> Numbers.fixed(1000 * seconds, 0) + " ms at the " + where);
    }

    private static Figure autocorrelation(RegionCurves region) {
        double zeroSeconds = region.curves().stream()
                .mapToDouble(curve -> curve.secondsToFallTo(0).orElse(0))
                .max()
                .orElse(0);
        double lastSeconds = Math.max(0.5, 1.5 * zeroSeconds);
        Plot plot = new Plot(
                        regionTitle(region.region(), region.channels()), Axis.of("Lag (s)"), Axis.of("Autocorrelation"))
                .ruleAtY(0.5, "half")
                .ruleAtY(0, "zero");
        for (int channel = 0; channel < region.curves().size(); channel++) {
            Autocorrelation curve = region.curves().get(channel);
            int lags = Math.min(curve.values().length, (int) (lastSeconds * curve.rateHz()) + 1);
            double[] seconds = IntStream.range(0, lags)
                    .mapToDouble(lag -> lag / curve.rateHz())
                    .toArray();
            plot.line(
                    region.channels().get(channel), seconds, Arrays.copyOf(curve.values(), lags), Ink.series(channel));
        }
        return new Figure("autocorrelation-" + region.region(), plot.svg(), "");
    }
}
