package vigil.models.prognosis.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.Band;
import vigil.models.prognosis.samples.Samples;
import vigil.models.prognosis.samples.Signals;
import vigil.stats.Fold;
import vigil.stats.Folds;
import vigil.stats.Permutations;

/**
 * What to compare. The first band and the first method lead: they are named before any score is seen, so theirs is the
 * one that may be quoted.
 *
 * @param passes how often a network sees each training sample
 */
public record Design(List<Band> bands, List<Method> methods, int folds, int passes, long seed) {
    /** All of the paper's tables, led by its best model. */
    public static final Design PUBLISHED = new Design(
            List.of(Band.values()),
            List.of(Method.SCCNN, Method.LDA, Method.KNN, Method.SVM, Method.MLP, Method.CNN, Method.CNN_BN),
            5,
            60,
            1);

    public Design {
        bands = bands.stream().distinct().toList();
        methods = methods.stream().distinct().toList();
        if (bands.isEmpty() || methods.isEmpty()) {
            throw new UnusableInputException("Name at least one band and one method.");
        } else if (folds < 2) {
            throw new UnusableInputException("--folds must be at least 2, not " + folds + ".");
        } else if (passes < 1) {
            throw new UnusableInputException("--epochs must be at least 1, not " + passes + ".");
        }
    }

    public Band band() {
        return bands.get(0);
    }

    public Method method() {
        return methods.get(0);
    }

    public Design withBands(List<Band> others) {
        return new Design(others, methods, folds, passes, seed);
    }

    /** The same for all signals. There are no more than patients of the rarer outcome, so each fold tests both. */
    public List<Fold> folds(Samples samples) {
        long rarer = IntStream.of(0, 1)
                .mapToLong(label -> Stream.of(Folds.rowsOfEach(samples.patients()))
                        .filter(own -> samples.labels()[own[0]] == label)
                        .count())
                .min()
                .orElseThrow();
        return Folds.byPatient(samples.patients(), samples.labels(), (int) Math.min(folds, rarer), seed);
    }

    public long seed(int fold) {
        return Permutations.random(seed, fold).nextLong();
    }

    /** The hybrids, the P300 alone, then each band alone. */
    List<Signals> signals() {
        return Stream.of(
                        bands.stream().sorted().map(Signals::hybrid),
                        Stream.of(Signals.P300),
                        bands.stream().sorted().map(Signals::rest))
                .flatMap(Function.identity())
                .toList();
    }

    /** As in the paper, SCCNN's ablations run on the hybrids only. */
    List<Method> methodsFor(Signals signals) {
        return methods.stream()
                .filter(method -> signals.isHybrid() || !method.isAblation() || method == method())
                .sorted()
                .toList();
    }
}
