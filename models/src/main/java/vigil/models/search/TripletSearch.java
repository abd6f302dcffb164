package vigil.models.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.models.classify.HeldOutSvm;
import vigil.models.classify.Standardiser;
import vigil.stats.Fold;

/**
 * The search of Toppi et al. (2024): of the markers that differ between the classes, the three whose linear SVM has the
 * best cross-validated balanced accuracy. Among equals, the markers that differ most win.
 */
public record TripletSearch(Splitting splitting) implements Search {
    public static final double COST = 1;
    private static final double SAME_SCORE = 1e-9;

    @Override
    public Choice choose(Cases cases) {
        List<Choice> triplets = triplets(cases);
        Choice best = triplets.get(0);
        if (triplets.size() == 1) {
            return best;
        }
        List<int[]> testRows = splitting.of(cases).stream().map(Fold::test).toList();
        double[][] scaled = Standardiser.fit(cases.rows()).apply(cases.rows());
        HeldOutSvm machine = new HeldOutSvm(best.select(scaled), cases.labels(), COST);
        double bestScore = -1;
        for (int i = 0; i < triplets.size() && bestScore < 1; i++) {
            machine = machine.on(triplets.get(i).select(scaled));
            double score = machine.balancedAccuracyAbove(bestScore, testRows);
            if (score > bestScore) {
                bestScore = score;
                best = triplets.get(i);
            }
        }
        return best;
    }

    /** Every triplet with its cross-validated scores, the best first. Being chosen by them flatters the best. */
    public List<HeldOut> ranking(Cases cases) {
        List<Fold> folds = splitting.of(cases);
        List<Choice> triplets = triplets(cases);
        return Parallel.map(triplets.size(), i -> HeldOut.of(cases, training -> triplets.get(i), folds)).stream()
                .sorted(Comparator.comparingLong(scored -> -Math.round(scored.balancedAccuracy() / SAME_SCORE)))
                .toList();
    }

    /** In order of preference, in which neighbours mostly share two markers. Features are ascending within each. */
    private static List<Choice> triplets(Cases cases) {
        List<Integer> markers = MarkerFilter.candidates(cases);
        List<Choice> triplets = new ArrayList<>();
        for (int third = 2; third < markers.size(); third++) {
            for (int second = 1; second < third; second++) {
                for (int first = 0; first < second; first++) {
                    List<Integer> features =
                            new ArrayList<>(List.of(markers.get(first), markers.get(second), markers.get(third)));
                    features.sort(null);
                    triplets.add(Choice.linear(features, COST));
                }
            }
        }
        return triplets;
    }
}
