package vigil.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.cohort.Answers.number;
import static vigil.cohort.Answers.numbers;
import static vigil.cohort.Answers.tests;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.cli.Cli;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

/** A real cohort, with two rows a person and missing values, beside SciPy, statsmodels and scikit-learn. */
class ReferenceTest {
    @TempDir
    private static Path folder;

    private static Path table;
    private static Outcome reference;
    private static String markers;

    @BeforeAll
    static void askPython() throws URISyntaxException {
        table = Shared.path("data/eegmat/cohort.csv");
        Needs.python("sklearn");
        Path script = Path.of(ReferenceTest.class.getResource("reference.py").toURI());
        reference = Outcome.of(Needs.python("statsmodels"), script.toString(), table.toString());
        markers = ((List<?>) reference.json().get("markers"))
                .stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @CsvSource({
        "paired, compare --by condition",
        "apart, compare --by good_counter",
        "tertiles, split --by subtractions",
        "correlated, correlate --with subtractions"
    })
    void everyMarkersTestAgrees(String family, String command) {
        List<Map<String, Object>> found = tests(run(command + " --markers " + markers));
        assertThat(found).hasSize(44);
        for (Map<String, Object> test : found) {
            String marker = (String) test.get("marker");
            List<Double> expected = numbers(reference.json(family), marker);
            assertThat(number(test, "statistic")).as(marker).isCloseTo(expected.get(0), within(1e-9));
            assertThat(number(test, "p_value")).as(marker).isCloseTo(expected.get(1), within(1e-9));
            assertThat(number(test, "p_adjusted")).as(marker).isCloseTo(expected.get(2), within(1e-9));
            assertThat(number(test, "n")).as(marker).isLessThanOrEqualTo(24);
        }
    }

    @Test
    void categoriesAgreeAndSmallCountsAreFlagged() {
        Outcome outcome = run("compare --by good_counter --markers sex");
        List<Double> expected = numbers(reference.json(), "counts");
        assertThat(number(tests(outcome).get(0), "statistic")).isCloseTo(expected.get(0), within(1e-9));
        assertThat(number(tests(outcome).get(0), "p_value")).isCloseTo(expected.get(1), within(1e-9));
        assertThat(outcome.err()).contains("expected count is under 5");
    }

    @ParameterizedTest
    @CsvSource({"linear, ''", "ordinal, --ordinal"})
    void mediationPathsAgree(String kind, String option) {
        Outcome outcome = run("mediate --x spectrum.Pz.alpha --m acw.occipital.e_s --y age --draws 200 " + option);
        List<String> paths = List.of("a", "b", "direct", "indirect");
        for (int i = 0; i < paths.size(); i++) {
            assertThat(number(outcome.json(paths.get(i)), "estimate"))
                    .isCloseTo(numbers(reference.json("mediation"), kind).get(i), within(1e-3));
        }
    }

    @Test
    void aGivenTripletScoresAsInScikitLearn() {
        Map<String, Object> nested = run("classify --target condition --method fixed --permutations 0"
                        + " --markers spectrum.Pz.alpha,acw.occipital.zero_s,peak.frontal.width_hz")
                .json("nested");
        List<Double> expected = numbers(reference.json(), "classification");
        assertThat(number(nested, "balanced_accuracy")).isCloseTo(expected.get(0), within(1e-9));
        assertThat(number(nested, "auc")).isCloseTo(expected.get(1), within(0.005));
    }

    private static Outcome run(String command) {
        return new Cli(folder)
                .run(Stream.concat(Stream.of(("cohort " + command + " --json --table").split(" +")), Stream.of(table))
                        .toArray());
    }
}
