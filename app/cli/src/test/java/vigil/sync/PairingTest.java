package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.store.db.PrivateFiles;
import vigil.sync.bundle.Identity;

class PairingTest extends Site {
    @Test
    void bothSidesShowBothFingerprintsAndRepeatingChangesNothing() throws IOException {
        String[] fingerprints = {hub.peer().readableFingerprint(), unit.peer().readableFingerprint()};
        assertThat(unit.cli.run("pair", stick).succeeded().out()).contains(fingerprints);
        assertThat(hub.cli.run("pair", "--hub", stick).succeeded().out()).contains(fingerprints);
        assertThat(hub.cli.run("pair", "--list", "--json").jsonList()).hasSize(2);
    }

    @Test
    void aUnitIsRefusedUntilItIsAcceptedAndAfterItIsRevoked() throws IOException {
        Machine late = newMachine("late");
        late.cli.run("pair", stick, "--name", "late").succeeded();
        String id = late.record("P1", 100);
        Machine.carry(stick, late);
        Path file = Machine.bundles(stick).get(0);
        assertHubRefuses(file, "not paired");

        hub.cli.run("pair", "--hub", stick).succeeded();
        hub.cli.run("pair", "--revoke", "late").succeeded();
        hub.cli.run("pair", "--hub", stick).succeeded(); // its request is still on the stick
        assertHubRefuses(file, "revoked");
        assertThat(hub.ids()).isEmpty();

        hub.cli
                .run("pair", "--readmit", late.peer().readableFingerprint().substring(0, 9))
                .succeeded();
        Machine.carry(stick, hub);
        assertThat(hub.ids()).containsExactly(id);
    }

    @Test
    void aUnitChangesItsHubOnlyWhenToldAndThenSendsEverythingAgain() throws IOException {
        String id = unit.record("P1", 100);
        Machine.carry(stick, unit, hub, unit);
        Machine newHub = newMachine("new hub");
        newHub.cli.run("pair", "--hub", stick).succeeded();
        Outcome refused = unit.cli.run("pair", stick);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--change-hub");
        assertThat(unit.syncedIds()).containsExactly(id);

        unit.cli.run("pair", "--change-hub", stick).succeeded();
        assertThat(unit.syncedIds()).isEmpty();
        newHub.cli.run("pair", "--hub", stick).succeeded();
        Machine.carry(stick, unit, newHub, unit);
        assertThat(newHub.ids()).containsExactly(id).isEqualTo(unit.syncedIds());
    }

    @Test
    void theKeysAloneBringBackALostHub() throws IOException {
        String id = unit.record("P1", 100);
        Machine.carry(stick, unit);
        Machine restored = newMachine("restored");
        Outcome.of(
                        "cp",
                        "-a",
                        Identity.folder(hub.store.folder()).toString(),
                        restored.store.folder().toString())
                .succeeded();

        restored.cli.run("pair", "--hub", stick).succeeded();
        Machine.carry(stick, restored, unit);

        assertThat(restored.ids()).containsExactly(id).isEqualTo(unit.syncedIds());
    }

    @Test
    void aHubThatLostItsKeysMakesNoNewOnes() {
        PrivateFiles.deleteTree(Identity.folder(hub.store.folder()));
        assertThat(hub.cli.run("pair", "--hub", stick).err()).contains("Restore them");
        assertThat(hub.sync(stick).status()).isEqualTo(1);
    }

    @Test
    void mistakesGetStatusTwoAndAReason() throws IOException {
        Cli fresh = new Cli(folder.resolve("fresh"));
        Map<String, Outcome> mistakes = Map.of(
                "not paired", fresh.run("sync", stick),
                "names no hub", fresh.run("pair", newStick("empty")),
                "no folder", unit.sync(folder.resolve("unplugged")),
                "cannot be a hub", unit.cli.run("pair", "--hub", stick),
                "is a hub", hub.cli.run("pair", stick),
                "No unit", hub.cli.run("pair", "--revoke", "nobody"),
                "Name the stick", unit.cli.run("sync"));
        mistakes.forEach((reason, outcome) -> {
            assertThat(outcome.status()).as(reason).isEqualTo(2);
            assertThat(outcome.err()).contains(reason);
        });
    }
}
