package vigil.benchmarks.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import vigil.dsp.Progress;
import vigil.models.search.HeldOut;
import vigil.models.search.ScoreIntervals;
import vigil.stats.Permutations;
import vigil.stats.Sample;

/** What the nested and the published score make of pure noise, and of three markers shifted by 2 SD. */
final class NoiseCohorts {
    private static final int USUAL_COHORTS = 50;

    /** With these, p < 0.05 is a test at the 4.9% level. */
    private static final int PERMUTATIONS = 40;

    private record Scores(double nested, double published, double pValue, boolean intervalHoldsChance) {}

    private NoiseCohorts() {}

    /** May take the number of cohorts of each kind. */
    public static void main(String[] args) {
        int cohorts = args.length > 0 ? Integer.parseInt(args[0]) : USUAL_COHORTS;
        System.out.println(
                "| Shift | Nested, mean (range) | Published, mean (range) | Nested ≥ 0.8 | p < 0.05 | Interval holds 0.5 |");
        System.out.println("|---|---|---|---|---|---|");
        for (int shift : new int[] {0, 2}) {
            List<Scores> all = IntStream.range(0, cohorts)
                    .mapToObj(number -> score(MadeCohort.of(shift, number)))
                    .toList();
            System.out.println(String.join(
                    " | ",
                    "| " + shift + " SD",
                    spread(all, Scores::nested),
                    spread(all, Scores::published),
                    all.stream().filter(one -> one.nested() >= 0.8).count() + " of " + cohorts,
                    all.stream().filter(one -> one.pValue() < 0.05).count() + " of " + cohorts,
                    all.stream().filter(Scores::intervalHoldsChance).count() + " of " + cohorts + " |"));
        }
    }

    private static Scores score(MadeCohort cohort) {
        HeldOut nested = cohort.nested();
        double[] byChance =
                HeldOut.byChance(cohort.cases(), cohort.search(), cohort.splitting(), PERMUTATIONS, Progress.NONE);
        return new Scores(
                nested.balancedAccuracy(),
                cohort.search().ranking(cohort.cases()).get(0).balancedAccuracy(),
                Permutations.pValue(nested.balancedAccuracy(), byChance),
                ScoreIntervals.of(nested, byChance).balancedAccuracy().contains(0.5));
    }

    private static String spread(List<Scores> all, ToDoubleFunction<Scores> score) {
        double[] sorted = all.stream().mapToDouble(score).toArray();
        Arrays.sort(sorted);
        return String.format(
                Locale.ROOT, "%.2f (%.2f to %.2f)", Sample.mean(sorted), sorted[0], sorted[sorted.length - 1]);
    }
}
