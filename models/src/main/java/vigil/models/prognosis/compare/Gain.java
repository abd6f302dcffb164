package vigil.models.prognosis.compare;

import java.util.Arrays;
import java.util.Optional;
import vigil.stats.RankTests;
import vigil.stats.Sample;
import vigil.stats.TestResult;

/**
 * How much more often the hybrid is right than one of its halves.
 *
 * @param points the mean over patients of the difference in the share of right trials
 * @param test Wilcoxon's signed ranks over patients; empty when no patient differs
 */
public record Gain(Tested hybrid, Tested alone, double points, Optional<TestResult> test) {
    static Gain of(Tested hybrid, Tested alone) {
        double[] with = hybrid.patientAccuracies();
        double[] without = alone.patientAccuracies();
        double[] differences = new double[with.length];
        // Rounded, so that equal shares of trials tie in the ranks.
        Arrays.setAll(differences, patient -> Math.rint(1e9 * (with[patient] - without[patient])) / 1e9);
        return new Gain(hybrid, alone, Sample.mean(differences), RankTests.wilcoxon(differences));
    }
}
