package vigil.report.prognosis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Estimate;
import vigil.models.prognosis.compare.Gain;
import vigil.models.prognosis.compare.Method;
import vigil.models.prognosis.compare.Tested;
import vigil.models.prognosis.samples.Signals;
import vigil.report.Figure;
import vigil.report.chart.Axis;
import vigil.report.chart.Ink;
import vigil.report.chart.Plot;
import vigil.stats.Interval;
import vigil.stats.Roc;
import vigil.stats.Sample;

/**
 * The figures of a prognosis study.
 *
 * @param outcomes the words for label 0 and label 1
 */
record PrognosisFigures(Contest contest, List<String> outcomes) {
    private static final int HALF = 440;
    private static final int WHOLE = 900;
    private static final int HEIGHT = 220;
    private static final double GROUP_WIDTH = 0.8;

    List<Figure> ofLead() {
        Tested lead = contest.lead();
        double[] scores = lead.patientScores();
        int[] labels = lead.patientLabels();
        Plot strips = new Plot("Each patient's score", Axis.categories("True outcome", outcomes), Axis.of("Mean score"))
                .size(HALF, HEIGHT)
                .ruleAtY(0, "boundary");
        for (int label : new int[] {0, 1}) {
            int[] own = IntStream.range(0, labels.length)
                    .filter(i -> labels[i] == label)
                    .toArray();
            strips.strip(label, Sample.pick(scores, own), Ink.series(label));
        }
        Plot roc = new Plot(
                        "ROC curve over patients",
                        Axis.of("False positive rate").range(0, 1),
                        Axis.of("True positive rate").range(0, 1))
                .size(HALF, HEIGHT)
                .dashed("", new double[] {0, 1}, new double[] {0, 1}, Ink.GREY);
        List<Tested> three = withHalves(lead);
        for (int i = 0; i < three.size(); i++) {
            List<Roc.Point> curve = Roc.curve(three.get(i).patientScores(), labels);
            roc.line(
                    three.get(i).signals().label(),
                    curve.stream().mapToDouble(Roc.Point::falsePositiveRate).toArray(),
                    curve.stream().mapToDouble(Roc.Point::truePositiveRate).toArray(),
                    Ink.series(i));
        }
        return List.of(
                new Figure(
                        "patients", strips.svg(), "Held out. Above the line, '" + outcomes.get(1) + "' is predicted."),
                new Figure("roc", roc.svg(), "The diagonal is chance."));
    }

    List<Figure> ofHalves() {
        List<Tested> three = withHalves(contest.lead());
        List<String> names = three.stream().map(one -> one.signals().label()).toList();
        List<Method> methods = contest.all().stream()
                .filter(one -> one.signals().equals(Signals.P300))
                .map(Tested::method)
                .toList();
        Plot bars = grouped(
                "Accuracy by signal", methods.stream().map(Method::label).toList(), HALF);
        Plot strips = new Plot(
                        contest.design().method().label() + ", patient by patient",
                        Axis.categories("", names),
                        Axis.of("Share of right trials").range(-0.05, 1.05))
                .size(HALF, HEIGHT);
        for (int i = 0; i < three.size(); i++) {
            Signals signals = three.get(i).signals();
            addBars(
                    bars,
                    names.get(i),
                    methods.stream().map(one -> contest.get(signals, one)).toList(),
                    i,
                    three.size());
            strips.strip(i, three.get(i).patientAccuracies(), Ink.series(i));
        }
        return List.of(
                new Figure("hybrid-against-halves", bars.svg(), "Over held-out trials, with 95% intervals."),
                new Figure("hybrid-by-patient", strips.svg(), "A point is a patient; the bar is the median."));
    }

    Figure byBand(List<Tested> hybrids) {
        List<String> bands =
                hybrids.stream().map(one -> one.signals().label()).distinct().toList();
        List<Method> methods = hybrids.stream().map(Tested::method).distinct().toList();
        Plot plot = grouped("Accuracy by resting band", bands, WHOLE);
        for (int i = 0; i < methods.size(); i++) {
            Method method = methods.get(i);
            List<Tested> own =
                    hybrids.stream().filter(one -> one.method() == method).toList();
            addBars(plot, method.label(), own, i, methods.size());
        }
        return new Figure("bands", plot.svg(), "Over held-out trials, with 95% intervals.");
    }

    private List<Tested> withHalves(Tested hybrid) {
        return Stream.concat(Stream.of(hybrid), contest.gains(hybrid).stream().map(Gain::alone))
                .toList();
    }

    private static Plot grouped(String title, List<String> groups, int width) {
        return new Plot(title, Axis.categories("", groups), Axis.of("Accuracy").range(0, 1)).size(width, HEIGHT);
    }

    /** One bar in each group, at the given place among so many. */
    private static void addBars(Plot plot, String name, List<Tested> byGroup, int place, int places) {
        double thickness = GROUP_WIDTH / places;
        double[] positions = new double[byGroup.size()];
        Arrays.setAll(positions, group -> group + (place - (places - 1) / 2.0) * thickness);
        List<Estimate> accuracies =
                byGroup.stream().map(one -> one.trials().accuracy()).toList();
        plot.bars(
                name,
                positions,
                accuracies.stream().mapToDouble(Estimate::value).toArray(),
                thickness,
                Ink.series(place));
        for (int group = 0; group < positions.length; group++) {
            Interval interval = accuracies.get(group).interval();
            plot.interval(positions[group], interval.low(), interval.high());
        }
    }
}
