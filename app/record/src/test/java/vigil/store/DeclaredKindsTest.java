package vigil.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static vigil.store.db.RecordKind.Direction.BOTH_WAYS;
import static vigil.store.db.RecordKind.Direction.TO_HUB;
import static vigil.store.db.RecordKind.Erasure.NEVER;
import static vigil.store.db.RecordKind.Erasure.WITH_PATIENT;
import static vigil.store.db.RecordKind.Erasure.WITH_SIGNAL;
import static vigil.store.db.RecordKind.revised;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.Progress;
import vigil.store.db.Database;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKind.About;
import vigil.store.db.RecordKinds;
import vigil.store.upkeep.Pruner;
import vigil.sync.Pairing;
import vigil.sync.Sync;
import vigil.sync.SyncReport;
import vigil.sync.SyncStatus;
import vigil.sync.stick.Stick;

/** Kinds of record that the product knows nothing of, but for one line each. */
class DeclaredKindsTest {
    private static final RecordKind REMARK = revised("remark", About.RECORDING, BOTH_WAYS, WITH_PATIENT);
    private static final RecordKind PLACE = revised("place", About.UNIT, BOTH_WAYS, NEVER);
    private static final RecordKind SKETCH = revised("sketch", About.RECORDING, TO_HUB, WITH_SIGNAL);
    private static final RecordKind CONSENT = revised("consent", About.PATIENT, TO_HUB, WITH_PATIENT);
    private static final List<RecordKind> NEWER = Stream.concat(
                    RecordKinds.all().stream(), Stream.of(REMARK, PLACE, SKETCH, CONSENT))
            .toList();

    @TempDir
    Path folder;

    private final List<Store> opened = new ArrayList<>();
    private Path stick;
    private Store hub;
    private Store unit;
    private Store other;

    @BeforeEach
    void pair() throws IOException {
        stick = Files.createDirectory(folder.resolve("stick"));
        hub = open("hub", NEWER);
        unit = open("unit", NEWER);
        other = open("other", NEWER);
        new Pairing(hub).asHub(new Stick(stick), "hub");
        new Pairing(unit).asUnit(new Stick(stick), "unit", false);
        new Pairing(other).asUnit(new Stick(stick), "other", false);
        new Pairing(hub).asHub(new Stick(stick), null);
    }

    @AfterEach
    void close() {
        opened.forEach(Store::close);
    }

    @Test
    void aFactAboutARecordingIsRevisedOnBothSidesAndSettled() throws IOException {
        String id = Samples.record(unit, "P1", 500);
        assertRevisedOnBothSides(REMARK, id, "recording " + id);
    }

    @Test
    void aFactAboutAUnitIsRevisedOnBothSidesAndSettled() throws IOException {
        assertRevisedOnBothSides(PLACE, fingerprint(unit), "unit " + fingerprint(unit));
        assertThat(hub.patients().codes()).isEmpty();
    }

    @Test
    void whatGoesOnlyToTheHubNeverComesBack() throws IOException {
        String id = Samples.record(unit, "P1", 500);
        put(unit, SKETCH, id, "1");
        put(unit, CONSENT, "p1", "1");
        carry(unit, hub);
        put(hub, SKETCH, id, "2");
        put(hub, CONSENT, "P1", "2");
        carry(hub, unit, other);

        for (RecordKind kind : List.of(SKETCH, CONSENT)) {
            assertThat(revisions(hub, kind)).containsExactly("1", "2");
            assertThat(revisions(unit, kind)).containsExactly("1");
            assertThat(revisions(other, kind)).isEmpty();
        }
    }

    @Test
    void erasingAPatientTakesWhatWasDeclaredAndAnOldStickBringsNothingBack() throws IOException {
        String gone = Samples.record(unit, "P1", 500);
        String kept = Samples.record(unit, "P2", 500);
        put(unit, REMARK, gone, "\"about her\"");
        put(unit, SKETCH, gone, "\"about her\"");
        put(unit, CONSENT, "P1", "\"about her\"");
        put(unit, REMARK, kept, "1");
        put(unit, PLACE, fingerprint(unit), "2");
        carry(unit, hub, unit);
        put(hub, REMARK, gone, "\"about her too\"");
        String revision =
                hub.facts(REMARK).of(gone, "note").get(0).history().get(0).id();
        put(unit, REMARK, gone, "\"about her, late\"");
        carry(unit);
        hub.patients().erase("P1");
        carry(hub, unit, hub);

        for (Store store : List.of(hub, unit)) {
            assertThat(revisions(store, REMARK)).containsExactly("1");
            assertThat(revisions(store, PLACE)).containsExactly("2");
            assertThat(SyncStatus.read(store).waitingChanges()).isZero();
            store.close();
            assertThat(Samples.filesThatShow(store.folder(), "about her")).isEmpty();
            assertThat(Samples.filesThatShow(store.folder(), revision)).isEmpty();
        }
    }

    @Test
    void pruningTakesOnlyWhatGoesWithTheSignalAndOnlyOnceTheHubHasIt() throws IOException {
        String id = Samples.record(unit, "P1", 500);
        put(unit, REMARK, id, "1");
        put(unit, SKETCH, id, "1");
        carry(unit, hub, unit);
        put(unit, SKETCH, id, "2");
        Pruner pruner = new Pruner(unit);
        pruner.prune(pruner.candidates(), Progress.NONE);

        assertThat(revisions(unit, REMARK)).containsExactly("1");
        assertThat(revisions(unit, SKETCH)).containsExactly("2");
        assertThat(unit.recordings().trend(id)).isEmpty();
        carry(unit, hub);
        assertThat(revisions(hub, SKETCH)).containsExactly("1", "2");
    }

    @Test
    void aHubThatDoesNotKnowAKindTakesTheRestAndGetsItAfterItsUpdate() throws IOException {
        String id = Samples.record(unit, "P1", 500);
        put(unit, REMARK, id, "1");
        put(unit, PLACE, fingerprint(unit), "2");
        unit.facts().put("P1", "field", "age", "40");
        Store older = open("hub", RecordKinds.all());

        assertThat(carry(unit, older).warnings()).hasSize(2).allMatch(warning -> warning.contains("Update Vigil"));
        carry(unit, older, unit);
        assertThat(unit.recordings().get(id).synced()).isTrue();
        assertThat(older.facts().all("field")).hasSize(1);
        assertThat(SyncStatus.read(unit).waitingChanges()).isEqualTo(2);

        carry(hub, unit);
        assertThat(revisions(hub, REMARK)).containsExactly("1");
        assertThat(revisions(hub, PLACE)).containsExactly("2");
        assertThat(SyncStatus.read(unit).waitingChanges()).isZero();
    }

    @Test
    void aUnitThatDoesNotKnowAKindReadsItsReceiptAndGetsItAfterItsUpdate() throws IOException {
        Store older = open("unit", RecordKinds.all());
        String id = Samples.record(older, "P1", 500);
        carry(older, hub);
        put(hub, REMARK, id, "1");

        assertThat(carry(hub, older).warnings()).singleElement().asString().contains("'remark'", "Update Vigil");
        assertThat(older.recordings().get(id).synced()).isTrue();
        carry(unit);
        assertThat(revisions(unit, REMARK)).containsExactly("1");
    }

    @Test
    void revisionsAndSticksInAnyOrderConverge() throws IOException {
        Map<RecordKind, String> subjects = Map.of(REMARK, Samples.record(unit, "P1", 500), PLACE, fingerprint(unit));
        carry(unit, hub);
        List<Path> sticks = List.of(stick, Files.createDirectory(folder.resolve("second")));
        Map<RecordKind, List<String>> written = new HashMap<>();
        Random random = new Random(1);
        for (int step = 0; step < 60; step++) {
            Store store = random.nextBoolean() ? hub : unit;
            RecordKind kind = random.nextBoolean() ? REMARK : PLACE;
            stick = sticks.get(random.nextInt(2));
            if (random.nextBoolean()) {
                put(store, kind, subjects.get(kind), "" + step);
                written.computeIfAbsent(kind, none -> new ArrayList<>()).add("" + step);
            } else {
                carry(store);
            }
        }
        carry(unit, hub, unit);

        for (RecordKind kind : subjects.keySet()) {
            assertThat(revisions(hub, kind)).containsExactlyInAnyOrderElementsOf(written.get(kind));
            assertThat(unit.facts(kind).all("note")).isEqualTo(hub.facts(kind).all("note"));
        }
    }

    @Test
    void aDeclarationThatCouldNotBeKeptIsRefused() {
        assertThatThrownBy(() -> revised("x", About.RECORDING, BOTH_WAYS, NEVER))
                .hasMessageContaining("NEVER");
        assertThatThrownBy(() -> revised("x", About.UNIT, TO_HUB, WITH_PATIENT)).hasMessageContaining("unit");
        assertThatThrownBy(() -> put(unit, REMARK, "abc", "1")).hasMessageContaining("no recording 'abc'");
    }

    private void assertRevisedOnBothSides(RecordKind kind, String subject, String named) throws IOException {
        put(unit, kind, subject, "1");
        carry(unit, hub, unit);
        put(unit, kind, subject, "2");
        put(hub, kind, subject, "3");
        carry(unit);
        for (Store store : List.of(hub, unit)) {
            assertThat(carry(store).warnings()).singleElement().asString().contains("Conflict", named);
            assertThat(store.facts(kind).of(subject, "note").get(0).values()).containsExactlyInAnyOrder("2", "3");
        }
        hub.facts(kind).withdraw(subject, "note", "key");

        assertThat(carry(hub, other, unit).warnings()).isEmpty();
        assertThat(unit.facts(kind).all("note")).isEqualTo(hub.facts(kind).all("note"));
        assertThat(revisions(unit, kind)).containsExactlyInAnyOrder("1", "2", "3", null);
        assertThat(SyncStatus.read(unit).waitingChanges()).isZero();
        assertThat(carry(open("other", RecordKinds.all())).warnings())
                .as("another unit's receipt holds nothing of it")
                .isEmpty();
    }

    /** Each syncs in turn, and has to succeed. Returns the last one's report. */
    private SyncReport carry(Store... route) throws IOException {
        SyncReport report = null;
        for (Store store : route) {
            report = new Sync(store).run(new Stick(stick), Progress.NONE);
            assertThat(report.problems()).isEmpty();
        }
        return report;
    }

    private Store open(String name, List<RecordKind> kinds) {
        Store store = Store.open(Database.open(folder.resolve(name), kinds));
        opened.add(store);
        return store;
    }

    private static void put(Store store, RecordKind kind, String subject, String json) {
        store.facts(kind).put(subject, "note", "key", json);
    }

    private static List<String> revisions(Store store, RecordKind kind) {
        return store.facts(kind).all("note").stream()
                .flatMap(fact -> fact.history().stream())
                .map(Revision::json)
                .toList();
    }

    private static String fingerprint(Store store) throws IOException {
        return new Pairing(store).self().orElseThrow().fingerprint();
    }
}
