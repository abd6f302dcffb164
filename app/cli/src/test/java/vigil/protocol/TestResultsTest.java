package vigil.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.json.Json;
import vigil.store.Store;

/** A bedside test through the commands: from its cues to a result on the hub. */
class TestResultsTest {
    @TempDir
    Path folder;

    private Path data;
    private Cli unit;

    @BeforeEach
    void openTheUnit() {
        data = folder.resolve("unit");
        unit = new Cli(data);
    }

    @Test
    @SuppressWarnings("try")
    void aNewTestNeedsOneClassAndOneLineInTheList() throws Exception {
        assertThat(unit.run("demo", "--protocol", "chimes").err()).contains("Unknown protocol");

        try (AutoCloseable listed = Chimes.register()) {
            assertThat(unit.run("protocols").out()).containsPattern("chimes +25 s");
            Outcome outcome = record("chimes");
            Map<String, Object> recorded = outcome.json();

            assertThat(recorded).containsEntry("chimes", Map.of("heard", 6)).doesNotContainKey("erp");
            assertThat(outcome.err()).contains("Chimes prove nothing.");
            assertThat(Path.of((String) recorded.get("report")))
                    .content()
                    .containsSubsequence("Chime test", "6 chimes rang.", "Signal quality", "trial/right")
                    .doesNotContain("P300");
            assertThat(stored(data, recorded.get("recording"), "chimes")).containsExactly(Map.of("heard", 6));
        }
    }

    @Test
    void theResultThatRecordGaveReachesTheHub() throws IOException {
        ShortProtocols.install(data, "short", ShortProtocols.text("oddball", 12));
        Outcome recorded = record("short");
        Cli hub = new Cli(folder.resolve("hub"));
        Path stick = Files.createDirectory(folder.resolve("stick"));

        hub.run("pair", "--hub", stick).succeeded();
        unit.run("pair", stick).succeeded();
        hub.run("pair", "--hub", stick).succeeded();
        unit.run("sync", stick).succeeded();
        hub.run("sync", stick).succeeded();

        assertThat(recorded.json("erp")).containsEntry("targets_presented", 24);
        assertThat(stored(folder.resolve("hub"), recorded.json().get("recording"), "erp"))
                .containsExactly(recorded.json("erp"));
    }

    @Test
    void analyzeAndErpKeepTheResultOfAWholeRecordingAlone() {
        ShortProtocols.install(data, "short", ShortProtocols.text("oddball", 3));
        Object id = record("short", "--no-report").json().get("recording");
        unit.run("analyze", id, "--to", 12).succeeded();
        unit.run("erp", id, "--target", "nontarget", "--nontarget", "target").succeeded();
        assertThat(stored(data, id, "erp")).isEmpty();

        unit.run("analyze", id).succeeded();
        assertThat(stored(data, id, "erp")).hasSize(1);
        Map<String, Object> same = unit.run("erp", id, "--json").json();
        assertThat(stored(data, id, "erp"))
                .singleElement()
                .satisfies(kept -> assertThat(same).containsAllEntriesOf(kept));

        unit.run("erp", id, "--clean", "none").succeeded();
        assertThat(stored(data, id, "erp")).hasSize(2);
    }

    private Outcome record(String protocol, String... more) {
        String line = "record --device emulator-cyton --speed max --patient P1 --json --protocol " + protocol + " "
                + String.join(" ", more);
        return unit.run((Object[]) line.split(" ")).succeeded();
    }

    private static List<Map<String, Object>> stored(Path data, Object recording, String kind) {
        try (Store store = Store.open(data)) {
            return store.results().ofRecording((String) recording, kind).stream()
                    .map(result -> Json.readObject(result.json()))
                    .toList();
        }
    }
}
