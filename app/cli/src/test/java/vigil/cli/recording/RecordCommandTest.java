package vigil.cli.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.cli.Cli;
import vigil.fixtures.Eventually;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

class RecordCommandTest {
    @TempDir
    Path folder;

    private Cli vigil;

    @BeforeEach
    void useAFreshDataFolder() {
        vigil = new Cli(folder.resolve("data"));
    }

    @Test
    void demoFindsTheSimulatedAlphaAndSaysThatItIsSimulated() {
        Outcome demo = vigil.run("demo", "--seconds", 60).succeeded();

        assertThat(demo.out()).contains("15000 samples stored, none lost", "SIMULATED", "alpha peak");
        assertThat(Path.of(demo.out().replaceAll("(?s).*Report: ", "").strip()))
                .content()
                .containsIgnoringCase("simulated");
        try (Store store = Store.open(vigil.dataFolder())) {
            String id = store.recordings().list().get(0).id();
            assertThat(store.recordings().trend(id).get(11).values())
                    .containsKeys("alpha", "quality", "suppression_ratio", "aeeg_lower_uv", "wakefulness.probability");
            assertThat(store.results().ofRecording(id, "analysis"))
                    .singleElement()
                    .satisfies(result -> assertThat(result.models()).contains("wakefulness"));
        }
    }

    @Test
    void replayedRecordingKeepsEverySampleAndTheFilesBandShares() {
        Path file = Shared.path("data/eegmat/Subject00_1.edf");

        Map<String, Object> recorded = vigil.run(
                        "record",
                        "--device",
                        "emulator",
                        "--replay",
                        file,
                        "--speed",
                        "max",
                        "--patient",
                        "P1",
                        "--no-report",
                        "--json")
                .json();

        assertThat(recorded)
                .containsEntry(
                        "samples", vigil.run("info", file, "--json").json().get("samples"))
                .containsEntry("lost_samples", 0);
        Map<String, Object> stored = spectrum(((String) recorded.get("recording")).substring(0, 6));
        Map<String, Object> shares = spectrum(file);
        shares.keySet().removeIf(name -> name.endsWith("_hz"));
        assertThat(shares)
                .hasSizeGreaterThanOrEqualTo(4 * 19)
                .allSatisfy((name, share) ->
                        assertThat((Double) stored.get(name)).as(name).isCloseTo((Double) share, withinPercentage(1)));
    }

    @Test
    void aRealSeizureIsNoticedOnceAndLeadsTheSummaryTheReportAndTheStoredResult() throws IOException {
        Path file = Shared.path("data/icu/patterns/SZ_sample1.edf");

        Outcome outcome =
                vigil.run("record", "--device", "emulator", "--replay", file, "--speed", "max", "--patient", "P1");

        assertThat(outcome.err()).containsOnlyOnce("For a clinician to look at");
        assertThat(outcome.out().lines().skip(2).findFirst()).contains("For a clinician to look at");
        assertThat(outcome.out())
                .containsSubsequence("Model: wakefulness", "No answer", "periodic pattern")
                .doesNotContain("Probability", "eizure", "Model: patterns");
        try (Store store = Store.openIfPresent(vigil.dataFolder())) {
            StoredRecording recording = store.recordings().list().get(0);
            String report = Files.readString(store.reports().ofRecording(recording));
            assertThat(report.substring(0, report.indexOf("</section>")))
                    .contains("For a clinician to look at", "Fp1-F7", "not cleaned");
            assertThat(report).contains("The card of patterns");
            assertThat(new StoredAnalyses(store)
                            .latestOrOld(recording, AnalysisSettings.STANDARD)
                            .orElseThrow()
                            .json())
                    .containsSubsequence("\"review\":[{", "\"markers\"")
                    .doesNotContain("\"wakefulness.probability\"");
        }
    }

    @Test
    void ctrlCEndsTheRecordingCleanlyAndStillReports() throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        // A shell starts background jobs with SIGINT ignored, and Java would inherit that.
        List<String> command = new ArrayList<>(List.of(Needs.tool("env"), "--default-signal=INT"));
        command.addAll(vigil.process(List.of(), "record", "--device", "emulator", "--patient", "P1", "--json")
                .command());
        Process recorder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).start();
        try {
            Eventually.holds(() -> recordings().stream().anyMatch(recording -> recording.samples() > 0));
            assertThat(vigil.run("record", "--device", "emulator", "--patient", "P2")
                            .err())
                    .contains("already in use");

            Outcome.of("sh", "-c", "kill -INT " + recorder.pid()).succeeded();

            Map<String, Object> json = new Outcome(recorder.waitFor(), Files.readString(out), "").json();
            assertThat(Path.of((String) json.get("report"))).isNotEmptyFile();
            assertThat(recordings()).extracting(StoredRecording::state).containsExactly(RecordingState.COMPLETE);
        } finally {
            recorder.destroyForcibly();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--device nosuch --patient P1, nosuch",
        "--patient P1, --device",
        "--device emulator, --patient",
        "--device emulator --patient P1 --seconds 0, above 0",
        "--device emulator --patient P1 --seconds soon, soon",
        "--device emulator --patient P1 --replay missing.edf, missing.edf"
    })
    void badUsageGetsOneMessageAndStoresNothing(String arguments, String cause) {
        Outcome outcome = vigil.run((Object[]) ("record " + arguments).split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause).hasLineCount(1);
        assertThat(vigil.dataFolder()).doesNotExist();
    }

    private Map<String, Object> spectrum(Object source) {
        return vigil.run("analyze", source, "--clean", "none", "--only", "spectrum", "--json")
                .json("markers");
    }

    private List<StoredRecording> recordings() {
        try (Store store = Store.openIfPresent(vigil.dataFolder())) {
            return store.recordings().list();
        }
    }
}
