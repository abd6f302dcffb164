package vigil.models.prognosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.models.card.ModelFile;
import vigil.models.prognosis.compare.Contest;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.compare.Method;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Segments;
import vigil.models.prognosis.samples.Setup;
import vigil.models.prognosis.samples.Study;

class PrognosisModelTest {
    private static PrognosisExport export;
    private static PrognosisModel model;

    private final RandomGenerator random = new SplittableRandom(9);
    private final Examination good = Invented.examination(0.8, 0.8, random);

    @BeforeAll
    static void train() {
        export = export(Invented.study(30, 0.5, 2), 20);
        model = open(export);
    }

    @AfterAll
    static void close() {
        model.network().close();
    }

    @Test
    void eightBitsKeepTheHeldOutScores() {
        assertThat(export.inInt8().trials().auc().value())
                .isCloseTo(export.inFloat().trials().auc().value(), within(0.005));
        assertThat(export.inInt8().patientScores())
                .isNotEqualTo(export.inFloat().patientScores())
                .containsExactly(export.inFloat().patientScores(), within(0.05));
    }

    @Test
    void newPatientsGetTheirOutcomeWithItsRecord() throws NotComputableException {
        Forecast better = model.predict(good);
        Forecast worse = model.predict(Invented.examination(-0.8, -0.8, random));
        assertThat(List.of(worse.outcome(), better.outcome())).containsExactly("no", "yes");
        assertThat(better.alike() + worse.alike()).isEqualTo(30);
        assertThat((better.right() + worse.right()) / 30.0)
                .isEqualTo(export.inInt8().patients().accuracy().value());
    }

    @Test
    void oneMissingChannelOfFourIsFilledInAndTwoAreNot() throws NotComputableException {
        assertThat(model.predict(renamed("Fz", "Cz", "Pz", "T7")).warnings())
                .singleElement()
                .asString()
                .contains("training mean: Oz");
        assertAbstains(renamed("Fz", "Cz", "T8", "T7"), "missing or bad: Pz, Oz");
    }

    @Test
    void whatIsUnlikeItsTrainingDataGetsAReasonAndNoAnswer() {
        assertAbstains(Invented.examination(20, 0, random), "trial means measure");
        assertAbstains(Invented.examination(0, -4, random), "resting delta waves measure");
        assertAbstains(
                new Examination(good.task(), good.rest(), new Setup(false, List.of("Cz"), List.of())), "not to Cz");
        assertAbstains(new Examination(good.task(), Map.of(), good.setup()), "rate is too low");
    }

    @Test
    void trialsThatDisagreeGetNoAnswer() {
        Examination bad = Invented.examination(-0.8, -0.8, random);
        Segments rest = joined(good.rest(Band.DELTA), bad.rest(Band.DELTA));
        assertAbstains(
                new Examination(joined(good.task(), bad.task()), Map.of(Band.DELTA, rest), good.setup()), "disagree");
    }

    @Test
    void aModelAtChanceSaysSoAndNeverAnswers() {
        PrognosisModel useless = open(export(Invented.study(10, 0, 1), 2));
        assertThat(useless.network().file().card().atChance()).isTrue();
        assertThatThrownBy(() -> useless.predict(Invented.examination(0, 0, random)))
                .hasMessageContaining("did not beat chance");
    }

    private Examination renamed(String... channels) {
        return new Examination(new Segments(List.of(channels), good.task().rows()), good.rest(), good.setup());
    }

    private static Segments joined(Segments a, Segments b) {
        return new Segments(
                a.channels(),
                Stream.concat(a.rows().stream(), b.rows().stream()).toList());
    }

    private static void assertAbstains(Examination examination, String reason) {
        assertThatThrownBy(() -> model.predict(examination))
                .isInstanceOf(NotComputableException.class)
                .hasMessageContaining(reason);
    }

    private static PrognosisExport export(Study study, int passes) {
        Design design = new Design(List.of(Band.DELTA), List.of(Method.SCCNN), 3, passes, 1);
        return PrognosisExport.of(study, Contest.of(study, design, Progress.NONE));
    }

    private static PrognosisModel open(PrognosisExport from) {
        PrognosisExport.Outcomes outcomes = new PrognosisExport.Outcomes(List.of("no", "yes"), "Invented.");
        return new PrognosisModel(ModelFile.fromBytes(
                from.file("test", outcomes, CleaningSettings.NONE).toBytes()));
    }
}
