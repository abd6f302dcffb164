package vigil.models.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;
import vigil.stats.Interval;
import vigil.stats.Permutations;

class SearchTest {
    @Test
    void onNoiseTheNestedScoreIsChanceAndThePublishedOneIsNot() {
        int cohorts = 30;
        double nested = 0;
        double published = 0;
        for (int seed = 0; seed < cohorts; seed++) {
            Cases cases = cohort(40, 42, 0, seed);
            Splitting splitting = Splitting.leaveOneOut(cases, seed);
            TripletSearch search = new TripletSearch(splitting);
            nested += HeldOut.of(cases, search, splitting).balancedAccuracy() / cohorts;
            published += search.ranking(cases).get(0).balancedAccuracy() / cohorts;
        }
        assertThat(nested).isBetween(0.42, 0.58);
        assertThat(published).isGreaterThan(0.68);
    }

    @Test
    void threeShiftedMarkersAreFoundAndBeatChance() {
        Cases cases = cohort(40, 42, 2, 1);
        Splitting splitting = Splitting.leaveOneOut(cases, 1);
        Search search = new TripletSearch(splitting);
        double score = HeldOut.of(cases, search, splitting).balancedAccuracy();
        assertThat(score).isGreaterThanOrEqualTo(0.8);
        assertThat(search.choose(cases).features()).containsAnyOf(0, 1, 2);
        assertThat(Permutations.pValue(score, HeldOut.byChance(cases, search, splitting, 24, Progress.NONE)))
                .isLessThan(0.05);
    }

    @Test
    void intervalsWidenAsFarAsShuffledScoresVaryBeyondIndependentCases() {
        Cases cases = cohort(40, 3, 0, 1);
        HeldOut scored = HeldOut.of(cases, training -> Choice.linear(List.of(0, 1, 2), 1), new Splitting(5, 1));
        double[] byChance = new double[20];
        Arrays.setAll(byChance, draw -> draw % 2 == 0 ? 0.35 : 0.65);
        double effect = 0.15 * 0.15 * 20 / 19 / (0.25 / 40);
        assertThat(ScoreIntervals.of(scored, byChance).balancedAccuracy().low())
                .isCloseTo(
                        Interval.ofShare(scored.balancedAccuracy(), 40 / effect).low(), within(1e-9));
        Arrays.fill(byChance, 0.5);
        assertThat(ScoreIntervals.of(scored, byChance).designEffect()).isEqualTo(1);
    }

    @Test
    void aHeldOutPatientHasNoSayInTheirOwnFold() {
        Cases cases = cohort(20, 8, 1, 2);
        Splitting splitting = Splitting.leaveOneOut(cases, 1);
        HeldOut before = HeldOut.of(cases, new TripletSearch(splitting), splitting);
        int[] labels = cases.labels().clone();
        labels[0] = 1;
        HeldOut relabelled =
                HeldOut.of(new Cases(cases.rows(), labels, cases.patients()), new TripletSearch(splitting), splitting);
        assertThat(relabelled.scores()[0]).isEqualTo(before.scores()[0]);

        Arrays.fill(cases.rows()[0], Double.NaN);
        HeldOut blanked = HeldOut.of(cases, new TripletSearch(splitting), splitting);
        assertThat(blanked.choices().get(0)).isEqualTo(before.choices().get(0));
    }

    @Test
    void shufflingKeepsEachPatientsOwnMixOfClasses() {
        int[] patients = {0, 0, 1, 1, 2, 3, 4, 5};
        Cases cases = new Cases(new double[8][1], new int[] {0, 1, 0, 1, 0, 0, 1, 1}, patients);
        Set<List<Integer>> seen = new HashSet<>();
        for (int draw = 0; draw < 500; draw++) {
            int[] labels = cases.shuffled(Permutations.random(1, draw)).labels();
            assertThat(List.of(labels[0] + labels[1], labels[2] + labels[3])).containsOnly(1);
            seen.add(Arrays.stream(labels).boxed().toList());
        }
        assertThat(seen).hasSize(2 * 2 * 6);
    }

    @Test
    void tuningTakesAGaussianKernelWhereNoLineWillDo() {
        Cases cases = cohort(60, 2, 0, 3);
        for (int row = 1; row < 60; row += 2) {
            double stretch = 4 / Math.hypot(cases.rows()[row][0], cases.rows()[row][1]);
            cases.rows()[row][0] *= stretch;
            cases.rows()[row][1] *= stretch;
        }
        assertThat(new TunedSvm(false, 1).choose(cases).gamma()).isPresent();
        assertThat(new TunedSvm(true, 1).choose(cases).gamma()).isEmpty();
    }

    private static Cases cohort(int patients, int markers, double shift, long seed) {
        return Made.cases(patients, 2, markers, shift, seed);
    }
}
