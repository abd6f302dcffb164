package vigil.cli.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;
import static vigil.cli.intervention.Days.at;
import static vigil.cli.intervention.Days.number;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.drivers.scalp.Brain;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Shared;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.library.ActiveModels;
import vigil.models.library.ModelLibrary;
import vigil.store.Store;

/** Four simulated 2-minute recordings and 40 passes, and the model that they give. */
class PlantedChangeTest {
    @TempDir
    static Path folder;

    private static Cli cli;
    private static Map<String, Object> alpha;

    @BeforeAll
    static void trainOnAPlantedAlphaRhythm() {
        cli = new Cli(folder.resolve("data"));
        alpha = run(Days.WITH_ALPHA, "--patient", "P1", "--save-model", folder.resolve("response.tflite"));
        cli.run("model", "install", folder.resolve("response.tflite")).succeeded();
    }

    @Test
    void aPosteriorAlphaRhythmIsFoundInItsBandAndPlace() {
        assertThat(alpha).containsEntry("verdict", "changed").containsEntry("top_band", "low_alpha");
        assertThat(number(alpha, "across_recordings.auc")).isGreaterThan(0.9);
        assertThat(number(alpha, "relevance.low_alpha")).isPositive();
        assertThat(alpha.get("top_electrode")).isIn("O1", "O2", "Pz");
        assertThat(number(alpha, "power_change.parietal.low_alpha.percent")).isGreaterThan(100);
        assertThat(number(alpha, "power_change.parietal.low_alpha.p_value")).isLessThan(0.01);
        assertThat(number(alpha, "control.within.auc")).isBetween(0.3, 0.7);
        assertThat(page(alpha))
                .contains("never saw", "low alpha (8 to 11 Hz)", "parietal channels", "spontaneous recovery")
                .containsIgnoringCase("simulated");
    }

    @Test
    void aThetaRhythmIsFoundInItsBand() {
        Map<String, Object> theta = run(Days.WITH_THETA);

        assertThat(number(theta, "across_recordings.auc")).isGreaterThan(0.9);
        assertThat(theta).containsEntry("top_band", "theta");
        assertThat(page(theta)).contains("frontal channels");
    }

    @Test
    void withNoChangeNothingIsClaimed() {
        Map<String, Object> none = run(Days.PATIENT);
        assertThat(number(none, "across_recordings.auc")).isCloseTo(0.5, within(0.1));
        assertThat(none).containsEntry("verdict", "not_shown");
        assertThat(page(none)).contains("no consistent change").doesNotContain("relied most");
    }

    @Test
    void theInt8ModelScoresAsTheFloatOne() throws IOException {
        List<Score> scores =
                ModelFile.read(folder.resolve("response.tflite")).card().scores();
        assertThat(scores.get(2).name()).endsWith("int8");
        assertThat(scores.get(2).value())
                .isGreaterThan(0.9)
                .isCloseTo(scores.get(3).value(), within(0.01));
    }

    @Test
    void theModelFollowsThatPatientsLaterRecordingsAndNobodyElses() {
        assertThat(recorded("P1", Days.WITH_ALPHA))
                .hasEntrySatisfying(
                        "response.probability", p -> assertThat((Double) p).isGreaterThan(0.6));
        assertThat(recorded("P2", Days.WITH_ALPHA)).doesNotContainKey("response.probability");
        try (Store store = Store.open(cli.dataFolder())) {
            assertThat(store.recordings()
                            .trend(store.recordings().ofPatient("P1").get(0).id())
                            .toString())
                    .as("the live trend")
                    .contains("response.probability");
        }
    }

    @Test
    void liveItTellsTheStatesApartAndAbstainsOnOtherSignals() {
        Recording untreated = Days.recording(Days.PATIENT, 40, 8);
        assertThat(live(untreated).number("response.probability").orElseThrow()).isLessThan(0.4);
        assertThat(live(Days.recording(Days.WITH_ALPHA, 40, 9))
                        .number("response.probability")
                        .orElseThrow())
                .isGreaterThan(0.6);
        assertThat(live(untreated.pick(List.of("Cz"))).unavailable().get("response"))
                .contains("lacks Fp1");
        assertThat(live(untreated.withData(new float[19][untreated.samples()]))
                        .unavailable()
                        .get("response"))
                .contains("clean");
        Recording faint = Days.recording(Days.PATIENT.withBackground(1, 0), 40, 8);
        assertThat(live(faint).unavailable().get("response")).contains("under a tenth");
    }

    @Test
    void closingTheEyesIsAlphaAtTheBackOfARealHead() {
        Map<String, Object> json = cli.run(
                        "intervention",
                        "--before",
                        Shared.path("data/eegmmidb/S001R01.edf"),
                        "--after",
                        Shared.path("data/eegmmidb/S001R02.edf"),
                        "--epochs",
                        30,
                        "--json")
                .succeeded()
                .json();
        assertThat(json).containsEntry("verdict", "confounded").containsEntry("across_recordings", null);
        assertThat((String) json.get("top_band")).endsWith("alpha");
        assertThat((String) json.get("top_electrode")).matches("(P|PO|O|I)[z\\d]");
        assertThat((String) at(json, "unavailable.across_recordings")).contains("two recordings");
        assertThat(page(json)).contains("treatment and day cannot be told apart");
    }

    private static Map<String, Object> run(Brain after, Object... options) {
        List<Object> args = new ArrayList<>(List.of("intervention", "--epochs", 40, "--json"));
        args.addAll(List.of(
                "--before", day(Days.PATIENT, 1), day(Days.PATIENT, 2), "--after", day(after, 3), day(after, 4)));
        args.addAll(List.of(options));
        return cli.run(args.toArray()).succeeded().json();
    }

    private static Map<String, Object> recorded(String patient, Brain brain) {
        Path replay = Days.write(folder.resolve("later.bdf"), Days.recording(brain, 60, 7));
        return cli.run(
                        "record",
                        "--device",
                        "emulator",
                        "--replay",
                        replay,
                        "--speed",
                        "max",
                        "--patient",
                        patient,
                        "--json")
                .succeeded()
                .json("markers");
    }

    private static FamilyResult live(Recording recent) {
        try (ActiveModels models = new ModelLibrary(cli.dataFolder()).open("P1", List.of("response"))) {
            return models.runLive(recent).get(0);
        }
    }

    private static Path day(Brain brain, int day) {
        return Days.write(folder.resolve("day" + day + ".bdf"), Days.recording(brain, 120, day));
    }

    private static String page(Map<String, Object> json) {
        return contentOf(Path.of((String) json.get("report")).toFile(), StandardCharsets.UTF_8);
    }
}
