package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Span;
import vigil.store.RecordingState;
import vigil.store.RecordingWriter;
import vigil.store.Result;
import vigil.store.Samples;
import vigil.sync.stick.Stick;

class SyncTest extends Site {
    @Test
    void aRecordingArrivesWholeAndOnlyTheReceiptMakesItSynced() throws IOException {
        String id = unit.record("P1", 5000);
        unit.store.results().save(Result.ofRecording(unit.store.recordings().get(id), "analysis", "s", "m", "{}"));
        Machine.carry(stick, unit);
        List<Path> written = Machine.bundles(stick);
        Machine.carry(stick, unit, unit, hub, hub);
        assertThat(Machine.bundles(stick)).hasSize(1).isEqualTo(written);
        assertThat(unit.syncedIds()).isEmpty();
        assertThat(unit.cli.run("sync", "--status", "--json").json()).containsEntry("waiting_recordings", 1);

        Machine.carry(stick, unit);

        assertThat(Machine.bundles(stick)).isEmpty();
        assertThat(hub.store.recordings().list())
                .isEqualTo(unit.store.recordings().list());
        assertThat(Samples.assertExact(hub.store, id))
                .isEqualTo(unit.store.recordings().describe(id));
        assertThat(hub.store.recordings().trend(id))
                .hasSize(1)
                .isEqualTo(unit.store.recordings().trend(id));
        assertThat(hub.store.results().latest(id, "analysis", "s")).isPresent();
        SyncStatus status = SyncStatus.read(unit.store);
        assertThat(status.waitingRecordings() + status.waitingChanges()).isZero();
        assertThat(status.last().safeToRemove()).isTrue();
    }

    @Test
    void laterChangesTravelEvenAfterPruning() {
        String id = unit.record("P1", 500);
        Machine.carry(stick, unit, hub, unit);
        unit.store.recordings().addEvent(id, Event.at(1, "seizure"));
        unit.store.results().save(Result.ofRecording(unit.store.recordings().get(id), "erp", "s", "", "{}"));
        hub.store.facts().put("P2", "field", "age", "40");
        unit.cli.run("prune").succeeded();

        Machine.carry(stick, unit, hub, unit);

        assertThat(hub.store.recordings().describe(id).events())
                .contains(Event.at(1, "seizure"))
                .hasSize(2);
        assertThat(hub.store.results().ofRecording(id, "erp")).hasSize(1);
        assertThat(unit.store.facts().all("field"))
                .hasSize(1)
                .isEqualTo(hub.store.facts().all("field"));
        assertThat(SyncStatus.read(unit.store).waitingChanges()).isZero();
    }

    @Test
    void aFactChangedOnBothSidesKeepsBothUntilItIsSettled() {
        unit.store.facts().put("P1", "field", "age", "40");
        Machine.carry(stick, unit, hub, unit);
        unit.store.facts().put("P1", "field", "age", "41");
        hub.store.facts().put("P1", "field", "age", "42");
        Machine.carry(stick, unit);

        for (Machine machine : List.of(hub, unit)) {
            assertThat(machine.sync(stick).succeeded().err()).contains("Conflict", "age", "P1");
            assertThat(machine.store.facts().all("field").get(0).values()).containsExactlyInAnyOrder("41", "42");
        }
        hub.store.facts().put("P1", "field", "age", "41");
        Machine.carry(stick, hub);
        assertThat(unit.sync(stick).err()).isEmpty();
        assertThat(unit.store.facts().all("field").get(0).history()).hasSize(4);
    }

    @Test
    void aRunningRecordingWaitsAndAnInterruptedOneTravels() {
        RecordingWriter writer = unit.store.recordings().begin(Samples.plan("P1", 2));
        Samples.append(writer, 2, 0, 300);
        writer.commit();
        assertThat(unit.sync(stick).succeeded().err()).contains(writer.id(), "still running");
        Machine.carry(stick, hub);
        assertThat(hub.ids()).isEmpty();

        writer.close();
        Machine.carry(stick, unit, hub);
        assertThat(hub.store.recordings().get(writer.id()).state()).isEqualTo(RecordingState.INTERRUPTED);
        assertThat(Samples.assertExact(hub.store, writer.id()).samples()).isEqualTo(300);
    }

    @Test
    void pruneTakesOnlyWhatTheHubHasAcknowledged() {
        String acknowledged = unit.record("P1", 200_000);
        Machine.carry(stick, unit, hub, unit);
        String onlyImported = unit.record("P1", 100);
        Machine.carry(stick, unit, hub);
        unit.cli.run("prune", "--dry-run").succeeded();
        unit.cli.run("prune", "--keep", 1).succeeded();
        assertThat(unit.ids()).hasSize(2);

        assertThat(unit.cli.run("prune", "--json").json()).containsEntry("pruned", List.of(acknowledged));

        assertThat(unit.ids()).containsExactly(onlyImported);
        assertThat(unit.store.folder().resolve("vigil.db").toFile().length()).isLessThan(300_000);
        assertThat(unit.cli.run("verify", acknowledged).err()).contains("was pruned");
        assertThat(hub.cli.run("prune").status()).isEqualTo(2);
        assertThat(hub.ids()).hasSize(2);
    }

    @Test
    void aLongRecordingGoesInPartsAndNeedsThemAll() throws IOException {
        String id = unit.record("P1", 13_000);
        Sync inParts = new Sync(unit.store, 4 * 5000);
        inParts.run(new Stick(stick), Progress.NONE);
        assertThat(Machine.bundles(stick)).hasSize(3);
        Files.delete(Machine.bundles(stick).get(0));
        assertThat(hub.sync(stick).err()).contains("one of 3 parts");
        assertThat(hub.store.patients().codes()).isEmpty();

        inParts.run(new Stick(stick), Progress.NONE);
        Machine.carry(stick, hub);
        assertThat(Samples.assertExact(hub.store, id).stretches()).containsExactly(new Span(0, 13_000));
    }

    @Test
    void aDamagedRecordingTravelsWithAWarningAndItsDamageStaysNamed() {
        String id = unit.record("P1", 5000);
        unit.store.database().update("UPDATE chunk SET crc32c = 0 WHERE first_sample = 2048");

        assertThat(unit.sync(stick).succeeded().err()).contains(id + " is damaged");
        Machine.carry(stick, hub);

        assertThat(Samples.assertExact(hub.store, id).lostSamples()).isEqualTo(2048);
        assertThat(hub.cli.run("verify").out()).contains("from 8.192 s to 16.384 s");
    }

    @Test
    void resendingFillsARestoredHubAndRepairsItsDamage() {
        String damaged = unit.record("P1", 5000);
        String lost = unit.record("P1", 100);
        Machine.carry(stick, unit, hub, unit);
        hub.store.database().update("UPDATE chunk SET crc32c = 0 WHERE first_sample = 2048");
        hub.store.database().update("DELETE FROM recording WHERE id = ?", lost);

        unit.cli.run("sync", "--resend", stick).succeeded();
        Machine.carry(stick, unit);
        assertThat(unit.syncedIds()).as("the old receipt no longer counts").isEmpty();
        Machine.carry(stick, hub, unit);

        assertThat(unit.syncedIds()).containsExactly(damaged, lost).isEqualTo(hub.ids());
        assertThat(Samples.assertExact(hub.store, damaged).gaps()).isEmpty();
    }

    @Test
    void anErasedPatientDoesNotComeBackAndLeavesEveryUnit() throws IOException {
        Machine other = newMachine("other");
        Machine.pair(stick, hub, other);
        unit.record("WITHDRAWN", 500);
        unit.store.facts().put("WITHDRAWN", "field", "age", "40");
        String kept = unit.record("P2", 500);
        Machine.carry(stick, unit);
        Path oldStick = copyOfStick("old");
        Machine.carry(stick, hub, other);
        Path oldReceipts = copyOfStick("receipts");
        unit.record("withdrawn", 500);

        other.store.patients().erase("WITHDRAWN");
        Machine.carry(stick, other, hub);
        Machine.carry(oldStick, unit, hub);
        Machine.carry(stick, unit);
        Machine.carry(oldReceipts, other, unit);
        Machine.carry(oldStick, unit);

        for (Machine machine : List.of(hub, unit, other)) {
            assertThat(machine.store.patients().codes()).containsExactly("P2");
            machine.close();
            assertThat(Samples.filesThatShow(machine.store.folder(), "WITHDRAWN"))
                    .isEmpty();
        }
        assertThat(hub.ids()).containsExactly(kept);
        assertThat(Machine.bundles(oldStick)).isEmpty();
    }

    @Test
    void anErasureWaitsForARunningRecording() {
        hub.store.patients().add("P1");
        hub.store.patients().erase("P1");
        RecordingWriter writer = unit.store.recordings().begin(Samples.plan("P1", 2));
        Machine.carry(stick, hub, unit);
        Samples.append(writer, 2, 0, 300);
        writer.finish(null);
        assertThat(unit.cli.run("recordings", "--json").jsonList()).isEmpty();
    }

    @Test
    void aBundleThatThisDatabaseDidNotWriteIsLeftForTheHub() {
        String id = unit.record("P1", 500);
        Machine.carry(stick, unit);
        unit.store.database().script("DELETE FROM recording; DELETE FROM bundle"); // as after restoring an old image
        Machine.carry(stick, unit, hub);
        assertThat(hub.ids()).containsExactly(id);
    }
}
