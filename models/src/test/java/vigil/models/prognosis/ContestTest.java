package vigil.models.prognosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;
import vigil.dsp.markers.Band;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.compare.Method;
import vigil.models.prognosis.compare.Metrics;
import vigil.models.prognosis.compare.Tested;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Samples;
import vigil.models.prognosis.samples.Segments;
import vigil.models.prognosis.samples.Signals;
import vigil.models.prognosis.samples.Study;
import vigil.stats.Sample;

class ContestTest {
    @Test
    void patientsWhoDifferButWhoseOutcomesAreRandomStayAtChance() {
        List<Tested> all = IntStream.range(0, 12)
                .mapToObj(seed -> contest(Invented.study(22, 0, seed), 1, Method.KNN))
                .flatMap(contest -> contest.all().stream())
                .toList();
        assertThat(all.stream()
                        .mapToDouble(one -> one.trials().auc().value())
                        .average()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.07));
        assertThat(all.stream().filter(one -> one.patients().beatsChance())).hasSizeLessThan(3);
    }

    /** What the test above would show if folds split trials. */
    @Test
    void theSameTrialsScoreNearlyPerfectlyWhenTheyPassForPatients() {
        List<Study.Member> trials = new ArrayList<>();
        for (Study.Member member : Invented.study(22, 0, 0).members()) {
            Examination whole = member.examination();
            for (double[] row : whole.task().rows()) {
                Segments one = new Segments(Invented.CHANNELS, List.of(row));
                trials.add(new Study.Member("", member.positive(), new Examination(one, whole.rest(), whole.setup())));
            }
        }
        Contest leaky = contest(new Study(trials, Invented.CHANNELS), 1, Method.KNN);
        assertThat(leaky.get(Signals.P300, Method.KNN).trials().auc().value()).isGreaterThan(0.95);
    }

    @Test
    void anEffectThatIsSplitBetweenTaskAndRestFavoursTheHybrid() {
        Contest contest = contest(Invented.study(50, 0.5, 3), 12, Method.SCCNN, Method.LDA, Method.SVM, Method.MLP);
        assertThat(contest.lead().patients().beatsChance()).isTrue();
        assertThat(contest.gains()).hasSize(8).allSatisfy(gain -> {
            assertThat(gain.points()).isGreaterThan(0.1);
            assertThat(gain.test().orElseThrow().pValue()).isLessThan(0.05);
        });
    }

    @Test
    void theSeedDecidesEveryScore() {
        Study study = Invented.study(8, 0.5, 1);
        assertThat(contest(study, 2, Method.SCCNN).lead().patientScores())
                .isEqualTo(contest(study, 2, Method.SCCNN).lead().patientScores());
    }

    @Test
    void scoresMatchACountByHandAndKeepAWidthWhenPerfect() {
        Samples samples = Invented.study(6, 0, 1).samples(Signals.P300);
        // Patients 1, 3 and 5 are positive: two hits, one miss, two false alarms; 6 of the 9 pairs are in order.
        Metrics patients = scored(samples, -3, 4, 1, 3, 2, -4).patients();
        assertThat(patients.accuracy().value()).isEqualTo(0.5);
        assertThat(patients.f1().value()).isCloseTo(4.0 / 7, within(1e-12));
        assertThat(patients.auc().value()).isCloseTo(6.0 / 9, within(1e-12));

        Tested perfect = scored(samples, -1, 1, -1, 1, -1, 1);
        // Wilson's lower end for 3 of 3: six patients at twice the variance.
        assertThat(perfect.trials().accuracy().interval().low()).isCloseTo(0.4385, within(1e-4));
        assertThat(perfect.patients().beatsChance()).isFalse();
    }

    private static Tested scored(Samples samples, double... byPatient) {
        Design design = Design.PUBLISHED;
        List<double[]> byFold = design.folds(samples).stream()
                .map(fold -> Sample.pick(byPatient, Sample.pick(samples.patients(), fold.test())))
                .toList();
        return new Tested(Signals.P300, Method.LDA, samples, design, byFold);
    }

    private static Contest contest(Study study, int passes, Method... methods) {
        return Contest.of(study, new Design(List.of(Band.DELTA), List.of(methods), 3, passes, 1), Progress.NONE);
    }
}
