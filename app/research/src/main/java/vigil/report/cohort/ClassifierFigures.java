package vigil.report.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.cohort.analysis.Classification;
import vigil.cohort.analysis.Published;
import vigil.cohort.rows.Groups;
import vigil.models.search.HeldOut;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.HeatMap;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.stats.Roc;
import vigil.stats.Sample;

/** The figures of a classification. */
record ClassifierFigures(Classification result, Published published) {
    private static final int SMALL = 290;
    private static final int BINS = 20;
    private static final int MOST_BARS = 12;

    List<Figure> ofNested() {
        return result.byChance().length == 0 ? List.of(roc(), confusion()) : List.of(roc(), confusion(), chance());
    }

    Section ofMarkers() {
        Section section = new Section("Markers");
        if (!published.triplets().isEmpty()) {
            section.figures(everyTriplet(), timesChosen());
        }
        List<String> markers = published.markers();
        if (markers.size() == 2 || markers.size() == 3) {
            section.heading("Feature space of " + String.join(", ", markers))
                    .figures(
                            markers.size() == 2
                                    ? List.of(space(markers, 0, 1))
                                    : List.of(space(markers, 0, 1), space(markers, 0, 2), space(markers, 1, 2)));
        }
        return section;
    }

    private List<String> classes() {
        return result.task().groups().levels();
    }

    private Figure roc() {
        Plot plot = new Plot(
                        "ROC curve",
                        Axis.of("False positive rate").range(0, 1),
                        Axis.of("True positive rate").range(0, 1))
                .size(SMALL, 210)
                .dashed("", new double[] {0, 1}, new double[] {0, 1}, Ink.GREY);
        // Of two classes, the first's curve only mirrors the second's.
        for (int label = classes().size() == 2 ? 1 : 0; label < classes().size(); label++) {
            List<Roc.Point> curve = result.nested().curve(label);
            plot.line(
                    classes().get(label) + ", AUC "
                            + Numbers.fixed(result.nested().auc(label), 2),
                    curve.stream().mapToDouble(Roc.Point::falsePositiveRate).toArray(),
                    curve.stream().mapToDouble(Roc.Point::truePositiveRate).toArray(),
                    Ink.series(label));
        }
        return new Figure("roc", plot.svg(), "From held-out scores. The diagonal is chance.");
    }

    private Figure confusion() {
        double[][] counts = Arrays.stream(result.nested().confusion().counts())
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toArray(double[][]::new);
        double most =
                Arrays.stream(counts).flatMapToDouble(Arrays::stream).max().orElseThrow();
        HeatMap map = new HeatMap(
                "Confusion matrix",
                Axis.categories("Predicted", classes()),
                Axis.categories("True", classes()),
                counts,
                ColourScale.sequential("Rows", 0, most));
        return new Figure(
                "confusion",
                map.size(SMALL, 190).numbered(count -> Numbers.fixed(count, 0)).svg(),
                "Held-out predictions.");
    }

    private Figure chance() {
        double[] counts = new double[BINS + 1];
        Arrays.stream(result.byChance()).forEach(score -> counts[(int) Math.round(score * BINS)]++);
        double[] centres = IntStream.rangeClosed(0, BINS)
                .mapToDouble(bin -> (double) bin / BINS)
                .toArray();
        Plot plot = new Plot("Shuffled labels", Axis.of("Balanced accuracy").range(0, 1), Axis.of("Permutations"))
                .size(SMALL, 225)
                .bars("", centres, counts, 0.9 / BINS, Ink.GREY)
                .ruleAtX(result.nested().balancedAccuracy(), "true labels");
        return new Figure("permutations", plot.svg(), "What the whole procedure scores by luck.");
    }

    private Figure everyTriplet() {
        List<HeldOut> triplets = published.triplets();
        double[] ranks =
                IntStream.rangeClosed(1, triplets.size()).asDoubleStream().toArray();
        Plot plot = new Plot(
                        "Every triplet, the published way",
                        Axis.of("Rank"),
                        Axis.of("Balanced accuracy").range(0, 1))
                .points(
                        "",
                        ranks,
                        triplets.stream().mapToDouble(HeldOut::balancedAccuracy).toArray(),
                        Ink.BLUE)
                .ruleAtY(result.nested().balancedAccuracy(), "nested");
        return new Figure(
                "triplets",
                plot.svg(),
                "The best of " + Numbers.count(triplets.size(), "triplet")
                        + " is partly the luckiest. triplets.csv names them.");
    }

    private Figure timesChosen() {
        List<Map.Entry<String, Integer>> counts =
                result.timesChosen().entrySet().stream().limit(MOST_BARS).toList();
        int folds = result.nested().choices().size();
        Plot plot = new Plot(
                        "Markers chosen in the nested folds",
                        Axis.of("Folds, of " + folds).range(0, folds),
                        Axis.categories(
                                "", counts.stream().map(Map.Entry::getKey).toList()))
                .bars(counts.stream().mapToDouble(Map.Entry::getValue).toArray(), Ink.BLUE);
        return new Figure("markers-chosen", plot.svg(), "A marker that few folds choose is not a stable finding.");
    }

    private Figure space(List<String> markers, int across, int up) {
        Plot plot = new Plot("", Gallery.axis(markers.get(across)), Gallery.axis(markers.get(up))).size(SMALL, 210);
        Groups groups = result.task().groups();
        double[] x = groups.cohort().table().column(markers.get(across)).numbers();
        double[] y = groups.cohort().table().column(markers.get(up)).numbers();
        for (int label = 0; label < classes().size(); label++) {
            int[] rows = groups.members()[label];
            plot.points(classes().get(label), Sample.pick(x, rows), Sample.pick(y, rows), Ink.series(label));
        }
        return new Figure("feature-space-" + (across + 1) + "-" + (up + 1), plot.svg(), "");
    }
}
