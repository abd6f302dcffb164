package vigil.models.prognosis.compare;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import vigil.stats.Bootstrap;
import vigil.stats.Confusion;
import vigil.stats.Folds;
import vigil.stats.Interval;
import vigil.stats.Roc;
import vigil.stats.Sample;

/**
 * The scores of held-out cases.
 *
 * <p>Cross-validated predictions are not independent: of two similar patients each trains the model that tests the other,
 * so their luck counts twice. Every interval therefore takes twice the variance that independent patients would have.
 */
public record Metrics(Estimate accuracy, Estimate auc, Estimate f1) {
    private static final double VARIANCE_FACTOR = 2;
    private static final int DRAWS = 500;

    /** Wilson's intervals, which keep a width at a perfect score. */
    static Metrics ofPatients(double[] scores, int[] labels) {
        Confusion confusion = Confusion.of(labels, scores, 0);
        double auc = Roc.auc(scores, labels);
        double f1 = confusion.f1(1).orElseThrow();
        // F1 is 2J / (1 + J), where J is the share of hits among all cases but the true negatives.
        Interval hits = Interval.ofShare(f1 / (2 - f1), (labels.length - confusion.count(0, 0)) / VARIANCE_FACTOR);
        return new Metrics(
                new Estimate(confusion.accuracy(), share(confusion.accuracy(), labels.length)),
                new Estimate(
                        auc,
                        Interval.ofAuc(
                                auc, confusion.cases(1) / VARIANCE_FACTOR, confusion.cases(0) / VARIANCE_FACTOR)),
                new Estimate(f1, new Interval(2 * hits.low() / (1 + hits.low()), 2 * hits.high() / (1 + hits.high()))));
    }

    /** From drawing whole patients, since a patient's trials are not more people. */
    static Metrics ofTrials(double[] scores, int[] labels, int[] patients, long seed) {
        ToDoubleFunction<int[]> accuracy =
                rows -> confusion(scores, labels, rows).accuracy();
        ToDoubleFunction<int[]> f1 =
                rows -> confusion(scores, labels, rows).f1(1).orElse(Double.NaN);
        int[] all = IntStream.range(0, labels.length).toArray();
        int people = Folds.rowsOfEach(patients).length;
        return new Metrics(
                widened(accuracy.applyAsDouble(all), Bootstrap.byPatient(patients, DRAWS, seed, accuracy), people),
                widened(Roc.auc(scores, labels), Bootstrap.auc(scores, labels, patients, DRAWS, seed), people),
                widened(f1.applyAsDouble(all), Bootstrap.byPatient(patients, DRAWS, seed, f1), people));
    }

    /** Whether the AUC's interval lies wholly above one half. */
    public boolean beatsChance() {
        return auc.interval().low() > 0.5;
    }

    private static Confusion confusion(double[] scores, int[] labels, int[] rows) {
        return Confusion.of(Sample.pick(labels, rows), Sample.pick(scores, rows), 0);
    }

    /** When every draw gives the same score, all that is known is how many patients gave it. */
    private static Estimate widened(double value, Optional<Interval> drawn, int people) {
        double factor = Math.sqrt(VARIANCE_FACTOR);
        return new Estimate(
                value,
                drawn.filter(interval -> interval.low() < interval.high())
                        .map(interval -> new Interval(
                                Math.max(0, value - factor * (value - interval.low())),
                                Math.min(1, value + factor * (interval.high() - value))))
                        .orElseGet(() -> share(value, people)));
    }

    private static Interval share(double value, int people) {
        return Interval.ofShare(value, people / VARIANCE_FACTOR);
    }
}
