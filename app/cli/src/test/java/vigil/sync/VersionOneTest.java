package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.analysis.StoredAnalyses;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.json.Json;
import vigil.store.LogEntry;
import vigil.store.RecordingState;
import vigil.store.Result;
import vigil.store.Samples;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.TrendRow;
import vigil.store.db.Ids;

/**
 * Opens what version 1 left behind: a hub, a unit and two sticks in mid-journey, with simulated data and throwaway keys.
 * Users hold such files, so the archive never changes. If this fails, add a migration, and an archive for the new version.
 */
class VersionOneTest {
    @TempDir
    Path folder;

    private Machine hub;
    private Machine unit;

    @BeforeEach
    void unpack() throws IOException {
        Machine.unpack("version-1.zip", folder);
        hub = new Machine(folder.resolve("hub"));
        unit = new Machine(folder.resolve("unit"));
    }

    @AfterEach
    void close() {
        hub.close();
        unit.close();
    }

    @Test
    void theDatabaseOpensWhole() {
        assertHoldsEverything(unit);
        assertThat(unit.syncedIds()).isEqualTo(unit.ids().subList(0, 1));
    }

    @Test
    void itEndsWithTheSchemaOfANewOne() {
        try (Store fresh = Store.open(folder.resolve("fresh"))) {
            assertThat(schema(unit.store)).isEqualTo(schema(fresh));
        }
    }

    @Test
    void theBundlesImportWholeAndThePairingStillHolds() throws IOException {
        Path stick = folder.resolve("stick");
        assertThat(hub.store.patients().codes()).contains("P9");

        Machine.carry(stick, hub, unit);

        assertHoldsEverything(hub);
        assertThat(unit.syncedIds()).containsExactlyInAnyOrderElementsOf(hub.ids());
        assertThat(Machine.bundles(stick)).isEmpty();
    }

    @Test
    void aResultFromAnOldUnitIsMarkedOnTheHubAndNeverEntersACohort() {
        Machine.carry(folder.resolve("stick"), hub);
        StoredRecording recording = find(hub.store, "P1", "emulated");
        Result arrived =
                hub.store.results().ofRecording(recording.id(), "analysis").get(0);
        assertThat(StoredAnalyses.shown(arrived))
                .containsKey("outdated")
                .containsEntry("markers", Json.readObject(arrived.json()).get("markers"));

        hub.cli.run("cohort", "table", "--where", "label=emulated").succeeded();

        assertThat(hub.store.results().ofRecording(recording.id(), "analysis"))
                .extracting(StoredAnalyses::isOld)
                .containsExactly(true, false);
    }

    @Test
    void theReceiptBringsAScoreAProfileAndAModel() {
        Machine.carry(folder.resolve("second-stick"), unit);

        assertThat(unit.cli.run("crsr", "list", "P1").succeeded().out()).contains("2025-04-03", "UWS");
        unit.cli.run("model", "show", "ward").succeeded();
        unit.cli
                .run("record", "--device", "ward", "--patient", "P1", "--seconds", 1, "--speed", "max", "--no-report")
                .succeeded();
    }

    private static void assertHoldsEverything(Machine machine) {
        assertThat(machine.cli.run("verify", "--json").json())
                .containsEntry("sound", true)
                .containsEntry("recordings", 4);
        assertThat(machine.cli.run("patient", "show", "P1", "--json").json("fields"))
                .isEqualTo(Map.of("age", 54));
        assertThat(machine.cli.run("patient", "show", "P1", "--history").out()).contains("45", "digits were swapped");
        assertThat(machine.store.patients().codes()).containsExactly("P1", "P2");
        assertThat(machine.store.patients().isErased("P9")).isTrue();
        assertAnnotated(machine.store);
        assertInterrupted(machine.store);
        assertEmulated(machine.store);
        assertImported(machine.store);
    }

    private static void assertAnnotated(Store store) {
        String id = find(store, "P1", "rest").id();
        assertThat(store.recordings().get(id).seconds()).isEqualTo(12);
        assertThat(Samples.assertExact(store, id).events())
                .containsExactly(Event.at(0.5, "eyes opened"), Event.at(2, "added later"));
        assertThat(store.recordings().trend(id)).containsExactly(new TrendRow(1, Map.of("alpha", 0.25)));
    }

    private static void assertInterrupted(Store store) {
        StoredRecording recording = find(store, "P2", "rest");
        assertThat(recording.state()).isEqualTo(RecordingState.INTERRUPTED);
        assertThat(recording.samples()).isEqualTo(700);
        assertThat(Samples.assertExact(store, recording.id()).gaps())
                .containsExactly(new Gap(new Span(300, 500), "board restarted"));
        assertThat(store.recordings().log(recording.id()))
                .containsExactly(new LogEntry(1.2, "restart", "The board restarted."));
    }

    /** The digest comes from a separate decoder, written from the manual's description of the format. */
    private static void assertEmulated(Store store) {
        String id = find(store, "P1", "emulated").id();
        try (CountSource source = (CountSource) store.recordings().open(id)) {
            byte[] counts =
                    Arrays.deepToString(source.readCounts(new Span(0, 8000))).getBytes(UTF_8);
            assertThat(HexFormat.of().formatHex(Ids.sha256().digest(counts))).startsWith("fcdff6bed64c6df9");
        }
        assertThat(store.results().ofRecording(id, "analysis").get(0).json()).contains("\"spectrum.Fp1.peak_hz\":1.75");
    }

    private static void assertImported(Store store) {
        float[] sine = new float[500];
        float[] decimals = new float[sine.length];
        for (int i = 0; i < sine.length; i++) {
            decimals[i] = (float) ((i - 250) / 100.0);
            sine[i] = (float) (20 * StrictMath.sin(i / 4.0));
        }
        try (RecordingSource source =
                store.recordings().open(find(store, "P2", "sine").id())) {
            assertThat(source.read(new Span(0, sine.length)).channel("Cz")).containsExactly(sine);
            assertThat(source.read(new Span(0, sine.length)).channel("Pz")).containsExactly(decimals);
        }
    }

    private static StoredRecording find(Store store, String patient, String label) {
        return store.recordings().ofPatient(patient).stream()
                .filter(recording -> recording.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> schema(Store store) {
        return store.database()
                .list("SELECT sql FROM sqlite_schema WHERE sql NOTNULL ORDER BY name", row -> row.text("sql"));
    }
}
