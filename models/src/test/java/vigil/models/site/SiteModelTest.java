package vigil.models.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.models.card.ModelFile;
import vigil.models.classify.Classifier;
import vigil.models.classify.LinearSvm;
import vigil.models.search.Cases;
import vigil.models.search.Choice;
import vigil.models.search.HeldOut;
import vigil.models.search.Made;
import vigil.models.search.ScoreIntervals;
import vigil.models.search.Splitting;

class SiteModelTest {
    private static final List<String> MARKERS = List.of("m.a", "m.b", "m.c");
    private static final Choice ALL = Choice.linear(List.of(0, 1, 2), 1);
    private static final Conditions USUAL = new Conditions(true, null, List.of(), "A1");

    @ParameterizedTest
    @CsvSource({"2, 0", "2, 1", "3, 0", "3, 1"})
    void int8DecidesAsTheFloatModelOnNewRows(int classes, double shift) {
        int answered = 0;
        int same = 0;
        for (int seed = 0; seed < 5; seed++) {
            Cases cases = Made.cases(42, classes, 3, shift, seed);
            Classifier floats = LinearSvm.learner(1).standardised().fit(cases.rows(), cases.labels());
            SiteModel model = new SiteModel(train(cases, true));
            for (double[] row : Made.cases(400, classes, 3, shift, 100 + seed).rows()) {
                Optional<String> answer = model.run(USUAL, markers(row)).word("site.prediction");
                answered += answer.isPresent() ? 1 : 0;
                same += answer.equals(Optional.of("C" + floats.predict(row))) ? 1 : 0;
            }
            model.network().close();
        }
        assertThat(answered).isGreaterThan(1950);
        assertThat((double) same / answered).isGreaterThanOrEqualTo(0.98);
    }

    @Test
    void probabilitiesFollowTheTruthAndLieWithinTheirInterval() {
        SiteModel model = new SiteModel(train(Made.cases(300, 2, 3, 1, 1), true));
        for (double value : new double[] {0, 0.5, 1}) {
            FamilyResult result = model.run(USUAL, markers(value, value, value));
            double truth = 1 / (1 + Math.exp(-3 * (value - 0.5)));
            assertThat(result.number("site.probability").orElseThrow())
                    .isCloseTo(truth, within(0.08))
                    .isBetween(
                            result.number("site.probability_low").orElseThrow(),
                            result.number("site.probability_high").orElseThrow());
        }
    }

    @Test
    void abstainsAndSaysWhy() {
        SiteModel model = new SiteModel(train(Made.cases(40, 2, 3, 2, 1), true));
        assertThat(reason(model.run(USUAL, markers(1, 1)))).contains("missing: m.c");
        assertThat(reason(model.run(USUAL, markers(1, 30, 1)))).contains("m.b is 30, far outside");
        assertThat(reason(model.run(new Conditions(false, null, List.of(), "A1"), markers(1, 1, 1))))
                .contains("--clean standard", "--clean none");
        assertThat(reason(model.run(new Conditions(true, 100.0, List.of(), "A1"), markers(1, 1, 1))))
                .contains("--reject-uv 100");
        assertThat(reason(model.run(new Conditions(true, null, List.of(), "Fpz"), markers(1, 1, 1))))
                .contains("referenced to Fpz");
        CleaningSettings blinksLeftIn =
                new CleaningSettings(CleaningSettings.Mode.STANDARD, 1, null, List.of(), List.of("O1", "Ocular"), null);
        assertThat(reason(model.run(Conditions.of(blinksLeftIn, "A1"), markers(1, 1, 1))))
                .endsWith("--keep ocular.");
    }

    @Test
    void oneThatDidNotBeatChanceSaysSoWithEveryAnswer() {
        ModelFile file = train(Made.cases(40, 2, 3, 0, 1), false);
        assertThat(file.card().atChance()).isTrue();
        assertThat(file.card().limits().get(0)).contains("did not beat chance");
        assertThat(new SiteModel(file).run(USUAL, markers(0, 0, 0)).warnings())
                .singleElement()
                .asString()
                .contains("did not beat chance");
    }

    private static String reason(FamilyResult result) {
        assertThat(result.markers()).isEmpty();
        return result.unavailable().get("site");
    }

    private static ModelFile train(Cases cases, boolean beatsChance) {
        List<String> classes = IntStream.range(0, cases.classes())
                .mapToObj(label -> "C" + label)
                .toList();
        HeldOut nested = HeldOut.of(cases, training -> ALL, new Splitting(5, 1));
        return new SiteTraining("site", "group", classes, MARKERS, USUAL, List.of(), false)
                .train(
                        ALL,
                        new SiteTraining.Evidence(
                                nested,
                                ScoreIntervals.of(nested, new double[0]),
                                beatsChance ? 0.01 : 0.5,
                                beatsChance),
                        1);
    }

    private static Map<String, MarkerValue> markers(double... values) {
        return IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.toMap(MARKERS::get, i -> MarkerValue.of(values[i])));
    }
}
