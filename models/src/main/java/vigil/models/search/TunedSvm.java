package vigil.models.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import vigil.stats.Fold;

/**
 * Espinosa's classifier: an SVM on all features, with the settings that cross-validate best. Among equals, the simpler
 * wins.
 *
 * @param linearOnly leaves out the Gaussian kernels
 */
public record TunedSvm(boolean linearOnly, long seed) implements Search {
    public static final int FOLDS = 5;
    public static final List<Double> LINEAR_COSTS = List.of(0.1, 1.0, 10.0);
    public static final List<Double> KERNEL_COSTS = List.of(1.0, 10.0);
    public static final List<Double> GAMMAS = List.of(0.25, 1.0);

    @Override
    public Choice choose(Cases cases) {
        List<Fold> folds = new Splitting(FOLDS, seed).of(cases);
        List<Choice> grid =
                grid(IntStream.range(0, cases.rows()[0].length).boxed().toList());
        Choice best = grid.get(0);
        double bestScore = -1;
        for (int i = 0; i < grid.size() && bestScore < 1; i++) {
            Choice candidate = grid.get(i);
            double score = HeldOut.of(cases, training -> candidate, folds).balancedAccuracy();
            if (score > bestScore + 1e-9) {
                bestScore = score;
                best = candidate;
            }
        }
        return best;
    }

    private List<Choice> grid(List<Integer> features) {
        List<Choice> grid = new ArrayList<>();
        LINEAR_COSTS.forEach(cost -> grid.add(Choice.linear(features, cost)));
        if (!linearOnly) {
            for (double gamma : GAMMAS) {
                KERNEL_COSTS.forEach(cost -> grid.add(new Choice(features, cost, OptionalDouble.of(gamma))));
            }
        }
        return grid;
    }
}
