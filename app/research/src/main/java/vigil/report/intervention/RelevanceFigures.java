package vigil.report.intervention;

import java.util.List;
import vigil.models.intervention.Contrast;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.decoding.Trained;
import vigil.models.intervention.study.Band;
import vigil.report.Figure;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;

/** The explanation: the counterparts of Borra's Figures 4, 6, 7 and A2. */
final class RelevanceFigures {
    private RelevanceFigures() {}

    static Section addTo(Section section, Contrast contrast) {
        Explanation explanation = contrast.explanation();
        section.text(
                        "Relevance is how much a frequency moved the network towards the later side (positive) or away from it"
                                + " (negative), by DeepLIFT on the held-out later epochs. It says that a band matters, not whether its power rose.")
                .figures(overFrequency(explanation), byBand(explanation));
        Figure filters = filters(contrast.within().folds().get(0));
        return ScalpMap.suits(explanation.alphaMap().keySet())
                ? section.figures(filters, alphaMap(explanation))
                : section.figures(filters);
    }

    private static Figure overFrequency(Explanation explanation) {
        double[] hz = Band.grid(Explanation.POINTS);
        Plot plot = new Plot("Relevance over frequency", Relevance.FREQUENCY, Axis.of(Relevance.LABEL)).ruleAtY(0, "");
        explanation.byFold().forEach(fold -> plot.faint("Each fold", hz, Relevance.shown(fold), Ink.GREY));
        plot.line("Mean", hz, Relevance.shown(explanation.overFrequency()), Ink.BLUE);
        return new Figure("relevance", plot.svg(), "Trust a peak that every fold shows.");
    }

    private static Figure byBand(Explanation explanation) {
        Plot plot = new Plot("Relevance by band", Relevance.BAND_NAMES, Axis.of(Relevance.LABEL)).ruleAtY(0, "");
        for (int i = 0; i < Relevance.BANDS.size(); i++) {
            plot.strip(
                    i,
                    Relevance.shown(explanation.byFold().stream()
                            .mapToDouble(Relevance.BANDS.get(i)::mean)
                            .toArray()),
                    Ink.BLUE);
        }
        return new Figure(
                "relevance-by-band",
                plot.svg(),
                "One point a fold. Delta is 1 to 4 Hz, theta 4 to 8, low alpha 8 to 11, high alpha 11 to 15.");
    }

    private static Figure filters(Trained fold) {
        Plot plot = new Plot(
                        "The first fold's 32 filters", Axis.of("Frequency (Hz)").range(0, 16), Axis.of(Relevance.LABEL))
                .ruleAtY(0, "");
        for (Trained.Filter filter : fold.filters()) {
            double height = Relevance.shown(filter.relevance());
            plot.line(
                    "",
                    new double[] {filter.passband().lowHz(), filter.passband().highHz()},
                    new double[] {height, height},
                    height > 0 ? Ink.VERMILION : Ink.BLUE);
        }
        return new Figure(
                "filters", plot.svg(), "Each line spans one filter's passband, at the height of its relevance.");
    }

    private static Figure alphaMap(Explanation explanation) {
        ScalpMap map = new ScalpMap(
                        "Where it looked in alpha",
                        explanation.alphaMap(),
                        ColourScale.sequential("Weight, least to most", 0, 1))
                .ring(List.of(explanation.topElectrode()))
                .width(290);
        return new Figure(
                "alpha-map",
                map.svg(),
                "The top electrode, " + explanation.topElectrode() + ", is ringed. The map always spans 0 to 1, so it"
                        + " means little unless alpha is relevant. A channel may also get weight for cancelling noise.");
    }
}
