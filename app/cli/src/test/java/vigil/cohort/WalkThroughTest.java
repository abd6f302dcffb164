package vigil.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static vigil.cohort.Answers.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

/** Runs the manual's walk-through as it is written, and looks at what that leaves on the hub and the units. */
class WalkThroughTest {
    private static final String PAGE = "docs/walk-through.md";

    @TempDir
    private static Path practice;

    private static List<Outcome> outcomes;

    @BeforeAll
    static void followThePage() throws IOException {
        outcomes = new ArrayList<>();
        for (String line : Files.readAllLines(Shared.inProject(PAGE))) {
            if (line.startsWith("mkdir -p practice/")) {
                Files.createDirectories(practice.resolve(line.substring(line.indexOf('/') + 1)));
            } else if (line.startsWith("vigil ")) {
                Object[] words = Arrays.stream(line.split(" "))
                        .skip(1)
                        .map(word -> word.replace("practice/", practice + "/"))
                        .toArray();
                outcomes.add(machine("default").run(words).succeeded());
            }
        }
    }

    @Test
    void everyAnalysisOnTheHubSaysThatItsSixteenPatientsAreSimulated() {
        for (String analysis : List.of("compare", "correlate", "split", "mediate", "classify")) {
            Path report = practice.resolve(analysis);
            assertThat(report.resolve("methods.txt"))
                    .content()
                    .startsWith("Simulated data.")
                    .contains("16 patients");
            assertThat(report).isDirectoryContaining("glob:**.svg");
        }
    }

    @Test
    void theUnitPredictsWithTheHubsModel() throws IOException {
        Outcome recorded = outcomes.get(outcomes.size() - 2);
        assertThat(recorded.out()).containsPattern("Prediction MCS, probability 0\\.\\d+ \\(95% interval");
        Outcome analysed = analyse("unit-a", "SIM-NEW", "standard");
        Map<String, Object> markers = analysed.json("markers");
        assertThat(markers).containsEntry("state.prediction", "MCS");
        assertThat(number(markers, "state.probability"))
                .isGreaterThan(0.5)
                .isStrictlyBetween(number(markers, "state.probability_low"), number(markers, "state.probability_high"));
        assertThat(analysed.json().get("warnings").toString()).contains("trained on simulated data");
        assertThat(analyse("unit-a", "SIM1-01", "standard").json("markers")).containsEntry("state.prediction", "UWS");

        Path report = Path.of(recorded.out().replaceFirst("(?s).*Report: +(.*?\\.html).*", "$1"));
        assertThat(Files.readString(report)).contains("Predicts state", "Nested balanced accuracy");
    }

    @Test
    void aShortRecordingAndOtherSettingsGetAReasonInsteadOfAnAnswer() {
        assertThat(outcomes.get(outcomes.size() - 1).out()).contains("No answer. A marker that it needs is missing");
        assertThat(analyse("unit-a", "SIM1-01", "none").json("unavailable").get("state"))
                .asString()
                .contains("settings differ");
    }

    @Test
    void aDamagedModelCostsOnlyItsOwnAnswer() throws IOException {
        machine("unit-b").run("sync", practice.resolve("stick")).succeeded();
        Path model = practice.resolve("unit-b/models/state.zip");
        byte[] bytes = Files.readAllBytes(model);
        Arrays.fill(bytes, 100, bytes.length / 2, (byte) 7);
        Files.write(model, bytes);
        Outcome analysed = analyse("unit-b", "SIM2-01", "standard");
        assertThat(analysed.json("markers")).containsKey("spectrum.Pz.delta").doesNotContainKey("state.prediction");
        assertThat(analysed.json("unavailable")).containsKey("state");
    }

    private static Outcome analyse(String unit, String patient, String cleaning) {
        Object id = machine(unit).run("recordings", "--json").jsonList().stream()
                .filter(recording -> patient.equals(recording.get("patient")) && number(recording, "seconds") > 30)
                .findFirst()
                .orElseThrow()
                .get("recording");
        return machine(unit).run("analyze", id, "--only", "spectrum,state", "--clean", cleaning, "--json");
    }

    private static Cli machine(String name) {
        return new Cli(practice.resolve(name));
    }
}
