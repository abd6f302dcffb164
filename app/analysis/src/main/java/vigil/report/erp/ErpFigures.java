package vigil.report.erp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.Response;
import vigil.dsp.erp.Waveform;
import vigil.erp.Discrimination.Outcome;
import vigil.erp.Peak;
import vigil.erp.Verdict;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.chart.Axis;
import vigil.report.chart.ColourScale;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.report.chart.ScalpMap;

/** The charts of a P300 test that ran. */
final class ErpFigures {
    private static final double Z_95 = 1.96;
    private static final double BIN_AUC = 0.01;
    /** A channel's average of fewer targets is too noisy for a map. */
    private static final int FEWEST_MAPPED = 10;

    private static final int MAP_STEP_POINTS = 25;

    private final double[] millis =
            Arrays.stream(Waveform.seconds()).map(seconds -> 1000 * seconds).toArray();
    private final Epochs epochs;
    private final Peak peak;
    private final boolean detected;

    ErpFigures(Epochs epochs, Verdict.Tested tested) {
        this.epochs = epochs;
        peak = tested.peak();
        detected = tested.outcome().detected();
    }

    Figure averages() {
        return new Figure("averages", averages(peak.response()).svg(), "The average after each kind of stimulus.");
    }

    Figure difference() {
        Response response = peak.response();
        Plot plot = plot("Target less non-target at " + response.channel())
                .shade("Where the peak is sought", 1000 * Peak.FROM_SECONDS, millis[millis.length - 1], Ink.GREY);
        curve(plot, "", response.difference(), response.differenceError(), Ink.BLACK);
        if (detected) {
            plot.mark(millis[peak.point()], peak.microvolts(), Math.round(millis[peak.point()]) + " ms");
        }
        return new Figure("difference", plot.svg(), "On the midline, a P300 is a positive wave in the shaded time.");
    }

    List<Figure> channels() {
        return epochs.responses().stream()
                .filter(response -> epochs.electrodes().forFeatures().contains(response.channel()))
                .map(response -> new Figure(
                        "averages-" + response.channel(),
                        averages(response).size(290, 130).svg(),
                        ""))
                .toList();
    }

    /** At the peak and 100 ms to either side, on one scale. None when the channels do not cover the scalp. */
    List<Figure> maps() {
        List<Response> mapped = epochs.responses().stream()
                .filter(response -> response.target().count() >= FEWEST_MAPPED
                        && response.nontarget().count() >= FEWEST_MAPPED)
                .toList();
        if (!ScalpMap.suits(mapped.stream().map(Response::channel).toList())) {
            return List.of();
        }
        int[] points = IntStream.of(-1, 0, 1)
                .map(steps -> peak.point() + steps * MAP_STEP_POINTS)
                .filter(point -> point < millis.length)
                .toArray();
        ColourScale colours = ColourScale.aroundZero(
                "Target less non-target (µV)",
                mapped.stream()
                        .map(Response::difference)
                        .flatMapToDouble(wave -> Arrays.stream(points).mapToDouble(point -> wave[point]))
                        .toArray());
        List<Figure> maps = new ArrayList<>();
        for (int point : points) {
            Map<String, Double> values = new LinkedHashMap<>();
            mapped.forEach(response -> values.put(response.channel(), response.difference()[point]));
            String title = Math.round(millis[point]) + " ms" + (detected && point == peak.point() ? " (peak)" : "");
            maps.add(new Figure("map-" + title, new ScalpMap(title, values, colours).svg(), ""));
        }
        return maps;
    }

    static Figure shuffles(Outcome outcome) {
        double[] counts = new double[(int) Math.round(1 / BIN_AUC) + 1];
        for (double auc : outcome.shuffledAucs()) {
            counts[(int) Math.round(auc / BIN_AUC)]++;
        }
        int[] filled =
                IntStream.range(0, counts.length).filter(bin -> counts[bin] > 0).toArray();
        Plot plot = new Plot("This recording against chance", Axis.of("AUC").range(Double.NaN, 1), Axis.of("Shuffles"))
                .bars(
                        "Shuffled labels",
                        Arrays.stream(filled).mapToDouble(bin -> bin * BIN_AUC).toArray(),
                        Arrays.stream(filled).mapToDouble(bin -> counts[bin]).toArray(),
                        0.9 * BIN_AUC,
                        Ink.GREY)
                .ruleAtX(outcome.auc(), "True labels: " + Numbers.fixed(outcome.auc(), 2));
        return new Figure("shuffles", plot.svg(), "A response puts the line to the right of nearly all the bars.");
    }

    private Plot averages(Response response) {
        Plot plot = plot(response.channel());
        curve(
                plot,
                "Non-target",
                response.nontarget().mean(),
                response.nontarget().standardError(),
                Ink.BLUE);
        curve(plot, "Target", response.target().mean(), response.target().standardError(), Ink.VERMILION);
        return plot;
    }

    private Plot plot(String title) {
        return new Plot(title, Axis.of("Time from the stimulus (ms)"), Axis.of("µV"))
                .ruleAtX(0, "")
                .ruleAtY(0, "");
    }

    private void curve(Plot plot, String name, double[] mean, double[] error, Ink ink) {
        double[] low = IntStream.range(0, mean.length)
                .mapToDouble(i -> mean[i] - Z_95 * error[i])
                .toArray();
        double[] high = IntStream.range(0, mean.length)
                .mapToDouble(i -> mean[i] + Z_95 * error[i])
                .toArray();
        plot.band("", millis, low, high, ink).line(name, millis, mean, ink);
    }
}
