package vigil.report.intervention;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Trained;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.HeatMap;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.stats.Confusion;

/** How well the networks did: the counterpart of Borra's Table 3 and Figure 3. */
final class ScoreFigures {
    private ScoreFigures() {}

    static Section section(Conclusion conclusion) {
        Map<String, Decoding> comparisons = conclusion.comparisons();
        Map.Entry<String, Decoding> leading = comparisons.entrySet().iterator().next();
        return new Section("Can before and after be told apart?")
                .table(conclusion.scores())
                .aside(
                        "Across recordings: tested on one whole recording of each side, and trained on the others. Within recordings:"
                                + " the published way, in five folds of shuffled epochs, which also rewards recognising the day. Sensitivity is the"
                                + " share of later epochs recognised, specificity that of earlier ones. The intervals resample 10 s stretches"
                                + " of these recordings; other days would vary more.")
                .figures(folds(comparisons), confusion(leading.getKey(), leading.getValue()));
    }

    private static Figure folds(Map<String, Decoding> comparisons) {
        List<Decoding> decodings = List.copyOf(comparisons.values());
        Plot plot = new Plot(
                        "Each fold's AUC",
                        Axis.categories(
                                "",
                                comparisons.keySet().stream()
                                        .map(ScoreFigures::brief)
                                        .toList()),
                        Axis.of("AUC").range(0, 1.05))
                .ruleAtY(0.5, "chance");
        for (int i = 0; i < decodings.size(); i++) {
            plot.strip(
                    i,
                    decodings.get(i).folds().stream().mapToDouble(Trained::auc).toArray(),
                    Ink.series(i));
        }
        return new Figure("folds", plot.svg(), "One point for each trained network, with a bar at the median.");
    }

    private static Figure confusion(String name, Decoding decoding) {
        Confusion confusion = decoding.confusion();
        double[][] shares = IntStream.range(0, 2)
                .mapToObj(truth -> IntStream.range(0, 2)
                        .mapToDouble(answer -> (double) confusion.count(truth, answer) / confusion.cases(truth))
                        .toArray())
                .toArray(double[][]::new);
        List<String> sides = List.of("Before", "After");
        HeatMap map = new HeatMap(
                        name + ": answers",
                        Axis.categories("The network said", sides),
                        Axis.categories("Truly", sides),
                        shares,
                        ColourScale.sequential("Share of the row", 0, 1))
                .numbered(Numbers::percent);
        return new Figure("confusion", map.svg(), "Held-out epochs of all folds. Right answers lie on the diagonal.");
    }

    /** Short enough to stand level under a chart. */
    private static String brief(String comparison) {
        return comparison.equals(Conclusion.CONTROL) ? "Control" : comparison.replace(" recordings", "");
    }
}
