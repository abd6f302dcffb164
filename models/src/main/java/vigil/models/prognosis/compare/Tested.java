package vigil.models.prognosis.compare;

import java.util.List;
import java.util.stream.Stream;
import vigil.models.prognosis.samples.Samples;
import vigil.models.prognosis.samples.Signals;
import vigil.stats.Confusion;
import vigil.stats.Fold;
import vigil.stats.Folds;
import vigil.stats.Sample;

/** One method on one kind of sample: each trial's score from a model that never saw its patient. */
public final class Tested {
    private final Signals signals;
    private final Method method;
    private final double[] scores;
    private final int[] labels;
    private final int[][] rowsOf;
    private final Metrics trials;

    /** Takes the scores of each fold's test rows. */
    public Tested(Signals signals, Method method, Samples samples, Design design, List<double[]> byFold) {
        this.signals = signals;
        this.method = method;
        labels = samples.labels();
        rowsOf = Folds.rowsOfEach(samples.patients());
        scores = new double[labels.length];
        List<Fold> folds = design.folds(samples);
        for (int fold = 0; fold < folds.size(); fold++) {
            int[] test = folds.get(fold).test();
            for (int i = 0; i < test.length; i++) {
                scores[test[i]] = byFold.get(fold)[i];
            }
        }
        trials = Metrics.ofTrials(scores, labels, samples.patients(), design.seed());
    }

    public Signals signals() {
        return signals;
    }

    public Method method() {
        return method;
    }

    public Metrics trials() {
        return trials;
    }

    public Metrics patients() {
        return Metrics.ofPatients(patientScores(), patientLabels());
    }

    /** The mean score of each patient's trials. */
    public double[] patientScores() {
        return Stream.of(rowsOf)
                .mapToDouble(own -> Sample.mean(Sample.pick(scores, own)))
                .toArray();
    }

    public int[] patientLabels() {
        return Stream.of(rowsOf).mapToInt(own -> labels[own[0]]).toArray();
    }

    /** The share of each patient's trials that were called rightly. */
    public double[] patientAccuracies() {
        return Stream.of(rowsOf)
                .mapToDouble(own -> Confusion.of(Sample.pick(labels, own), Sample.pick(scores, own), 0)
                        .accuracy())
                .toArray();
    }
}
