package vigil.report.markers;

import java.util.Arrays;
import vigil.analysis.Analysis;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.power.AbcdDetail;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;

/** The scalp's spectrum, and the line under its peaks. */
final class AbcdView extends FamilyView {
    AbcdView() {
        super("abcd", null);
    }

    @Override
    void draw(Section section, FamilyResult shown, Analysis analysis) {
        AbcdDetail detail = shown.detail(AbcdDetail.class).orElseThrow();
        double[] hz = detail.density().frequenciesHz();
        Plot plot = new Plot(
                        "The scalp's spectrum and its background",
                        Axis.log("Frequency (Hz)").range(1, 40),
                        DENSITY)
                .size(900, 170)
                .line("Spectrum", hz, detail.density().values(), Ink.BLUE)
                .dashed(
                        "Background",
                        hz,
                        Arrays.stream(hz)
                                .map(one -> Math.pow(10, detail.background().at(one)))
                                .toArray(),
                        Ink.BLACK);
        detail.peaks().stream()
                .filter(AbcdDetail.BandPeak::counts)
                .forEach(peak -> plot.mark(
                        peak.frequencyHz(),
                        Math.pow(10, detail.background().at(peak.frequencyHz()) + peak.heightDb() / 10),
                        peak.band() + " +" + Numbers.fixed(peak.heightDb(), 1) + " dB"));
        section.figures(new Figure("abcd", plot.svg(), ""));
    }
}
