package vigil.models.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import vigil.stats.Interval;
import vigil.stats.Sample;

/**
 * Wilson intervals of held-out scores, over patients. Folds share most of their training patients, so their errors go
 * together, and a score varies more than a share of independent cases does. The scores on shuffled labels show by how
 * much, and the patients are counted as that many times fewer.
 *
 * @param designEffect that factor; 1 if there are too few shuffles to tell
 */
public record ScoreIntervals(Interval accuracy, Interval balancedAccuracy, Interval auc, double designEffect) {
    public static final int FEWEST_SHUFFLES = 20;

    /** Takes the balanced accuracies of {@link HeldOut#byChance}. */
    public static ScoreIntervals of(HeldOut scored, double[] byChance) {
        Cases cases = scored.cases();
        // A patient with rows in several classes counts once in all.
        double[] people = IntStream.range(0, cases.classes())
                .mapToDouble(label -> (double) cases.size(label) * cases.patientCount() / cases.rows().length)
                .toArray();
        // A mean of recalls is as uncertain as one share among this many cases, which a small class brings down.
        double balanced = Math.pow(people.length, 2)
                / Arrays.stream(people).map(count -> 1 / count).sum();
        double fewest = Arrays.stream(people).min().orElseThrow();
        double effect = designEffect(byChance, 1.0 / people.length, balanced);
        return new ScoreIntervals(
                Interval.ofShare(scored.confusion().accuracy(), cases.patientCount() / effect),
                Interval.ofShare(scored.balancedAccuracy(), balanced / effect),
                Interval.ofAuc(scored.auc(), fewest / effect, (cases.patientCount() - fewest) / effect),
                effect);
    }

    private static double designEffect(double[] byChance, double chance, double cases) {
        return byChance.length < FEWEST_SHUFFLES
                ? 1
                : Math.max(1, Math.pow(Sample.standardDeviation(byChance), 2) / (chance * (1 - chance) / cases));
    }
}
