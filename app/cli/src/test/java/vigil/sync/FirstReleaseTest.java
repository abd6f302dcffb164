package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.json.Json;
import vigil.store.db.Ids;

/**
 * Opens what the commands of commit 4d0e175 wrote: two databases, a stick, a site model, a profile and a protocol. The
 * truth is what that version itself said of them, kept in the archive's {@code said} folder. {@code 4d0e175.sh} made
 * the archive, which never changes.
 */
class FirstReleaseTest {
    @TempDir
    Path folder;

    private Machine hub;
    private Machine unit;

    @BeforeEach
    void unpack() throws IOException {
        Machine.unpack("4d0e175.zip", folder);
        hub = new Machine(folder.resolve("hub"));
        unit = new Machine(folder.resolve("unit"));
    }

    @AfterEach
    void close() {
        hub.close();
        unit.close();
    }

    @Test
    void theDatabaseHoldsEverySampleEventAndFact() throws IOException {
        assertHoldsWhatWasSaid(unit);
    }

    @Test
    void theBundlesBringThemAllToTheHubAndAreAcknowledged() throws IOException {
        Path stick = folder.resolve("stick");
        assertThat(hub.ids()).isEmpty();
        Machine.carry(stick, hub, unit, hub, unit); // twice, since the last analysis came after the stick had left

        assertHoldsWhatWasSaid(hub);
        assertThat(hub.store.results().ofRecording(id("rest"), "analysis"))
                .isNotEmpty()
                .isEqualTo(unit.store.results().ofRecording(id("rest"), "analysis"));
        assertThat(unit.syncedIds()).containsExactly(id("rest"), id("tones"));
        assertThat(SyncStatus.read(unit.store).waitingChanges()).isZero();
    }

    @Test
    void theSiteModelAnswersAsItDidWhetherInstalledThenOrNow() throws IOException {
        assertPredictsAsItDid();
        unit.cli.run("model", "remove", "state").succeeded();
        unit.cli.run("model", "install", folder.resolve("state.tflite")).succeeded();
        assertPredictsAsItDid();
    }

    @Test
    void theProfileAndTheProtocolMakeTheSameRun() throws IOException {
        unit.cli
                .run("record", "--device=ward", "--protocol=tones", "--patient=SIM-2", "--speed=max", "--no-report")
                .succeeded();
        String id = unit.store.recordings().ofPatient("SIM-2").get(0).id();

        Map<String, Object> run = unit.cli.run("info", id, "--json").json();
        for (String key : List.of("device", "channels", "rate_hz", "samples", "events")) {
            assertThat(run).containsEntry(key, said("tones").get(key));
        }
    }

    private void assertHoldsWhatWasSaid(Machine machine) throws IOException {
        for (String label : List.of("rest", "tones")) {
            Map<String, Object> info = said(label);
            info.remove("synced");
            assertThat(machine.cli.run("info", id(label), "--json").json()).containsAllEntriesOf(info);

            Path table = folder.resolve(label + ".csv");
            machine.cli
                    .run("export", id(label), "--format", "csv", "--out", table)
                    .succeeded();
            assertThat(folder.resolve("said/" + label + ".sha256"))
                    .hasContent(HexFormat.of().formatHex(Ids.sha256().digest(Files.readAllBytes(table))));
        }
        assertThat(machine.cli.run("patient", "show", "SIM-1", "--json").json()).containsAllEntriesOf(said("patient"));
    }

    private void assertPredictsAsItDid() throws IOException {
        Map<?, ?> then = (Map<?, ?>) said("analysis").get("markers");
        Map<String, Object> now = unit.cli
                .run("analyze", id("rest"), "--clean", "none", "--only", "spectrum,state", "--json")
                .json("markers");
        assertThat(now).containsEntry("state.prediction", then.get("state.prediction"));
        for (String name : List.of("state.probability", "state.probability_low", "state.probability_high")) {
            assertThat((double) now.get(name)).as(name).isCloseTo((double) then.get(name), within(1e-9));
        }
    }

    private String id(String label) throws IOException {
        return (String) said(label).get("recording");
    }

    private Map<String, Object> said(String name) throws IOException {
        return Json.readObject(Files.readString(folder.resolve("said/" + name + ".json")));
    }
}
