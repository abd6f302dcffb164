package vigil.models.prognosis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.Parallel;
import vigil.dsp.Progress;
import vigil.models.prognosis.samples.Samples;
import vigil.models.prognosis.samples.Signals;
import vigil.models.prognosis.samples.Study;
import vigil.stats.Fold;
import vigil.stats.MeanTests;
import vigil.stats.Sample;
import vigil.stats.TestResult;

/** Every method on every kind of sample, on the same folds of patients. */
public record Contest(Design design, int folds, List<Tested> all) {
    public Contest {
        all = List.copyOf(all);
    }

    public static Contest of(Study study, Design design, Progress progress) {
        int folds = design.folds(study.samples(Signals.P300)).size();
        long fits = design.signals().stream()
                .mapToLong(signals -> (long) folds * design.methodsFor(signals).size())
                .sum();
        Runnable afterFit = progress.counter(fits);
        List<Tested> all = new ArrayList<>();
        for (Signals signals : design.signals()) {
            all.addAll(test(study.samples(signals), signals, design, afterFit));
        }
        return new Contest(design, folds, all);
    }

    public Tested lead() {
        return get(Signals.hybrid(design.band()), design.method());
    }

    public Tested get(Signals signals, Method method) {
        return find(signals, method).orElseThrow();
    }

    /** Over the P300 alone, then over the rest alone; none for a method that ran on the hybrids only. */
    public List<Gain> gains(Tested hybrid) {
        return Stream.of(Signals.P300, new Signals(false, hybrid.signals().band()))
                .flatMap(half -> find(half, hybrid.method()).stream())
                .map(alone -> Gain.of(hybrid, alone))
                .toList();
    }

    public List<Gain> gains() {
        return all.stream()
                .filter(one -> one.signals().isHybrid())
                .flatMap(hybrid -> gains(hybrid).stream())
                .toList();
    }

    /** The paper's way: a t test that takes each band and method for an observation, though they share the patients. */
    public Optional<TestResult> publishedTest(boolean againstP300) {
        return MeanTests.paired(gains().stream()
                .filter(gain -> gain.alone().signals().p300() == againstP300)
                .mapToDouble(gain -> gain.hybrid().trials().accuracy().value()
                        - gain.alone().trials().accuracy().value())
                .toArray());
    }

    private Optional<Tested> find(Signals signals, Method method) {
        return all.stream()
                .filter(one -> one.signals().equals(signals) && one.method() == method)
                .findFirst();
    }

    private static List<Tested> test(Samples samples, Signals signals, Design design, Runnable afterFit) {
        List<Method> methods = design.methodsFor(signals);
        List<Fold> folds = design.folds(samples);
        // Fold by fold, so that each core gets its share of the slow methods.
        List<double[]> scores = Parallel.map(folds.size() * methods.size(), job -> {
            int fold = job / methods.size();
            double[][] test = Sample.pick(samples.rows(), folds.get(fold).test());
            double[] own = methods.get(job % methods.size())
                    .scores(samples.pick(folds.get(fold).train()), test, design.passes(), design.seed(fold));
            afterFit.run();
            return own;
        });
        return Parallel.map(methods.size(), method -> {
            List<double[]> byFold = IntStream.range(0, folds.size())
                    .mapToObj(fold -> scores.get(fold * methods.size() + method))
                    .toList();
            return new Tested(signals, methods.get(method), samples, design, byFold);
        });
    }
}
