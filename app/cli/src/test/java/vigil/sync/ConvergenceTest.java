package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.RecordingInfo;
import vigil.formats.io.AtomicFile;
import vigil.store.Fact;
import vigil.store.Revision;
import vigil.store.Samples;
import vigil.store.db.PrivateFiles;
import vigil.sync.stick.Stick;

/** Two units, a hub and two sticks take random steps and suffer random faults; then two clean rounds must settle all. */
class ConvergenceTest {
    private static final int STEPS = 60;

    @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void anyOrderOfStepsAndFaultsConverges(@ForAll long seed) throws IOException {
        Path folder = Files.createTempDirectory("vigil-test");
        try (Machine hub = new Machine(folder.resolve("hub"));
                Machine first = new Machine(folder.resolve("first"));
                Machine second = new Machine(folder.resolve("second"))) {
            List<Path> sticks =
                    List.of(Files.createDirectory(folder.resolve("a")), Files.createDirectory(folder.resolve("b")));
            Machine.pair(sticks.get(0), hub, first, second);
            History history = new History(new Random(seed), hub, List.of(first, second), sticks);
            for (int step = 0; step < STEPS; step++) {
                history.step();
            }
            history.settleAndCheck();
        } finally {
            PrivateFiles.deleteTree(folder);
        }
    }

    /** Takes the steps, and remembers apart from the stores what has to be there in the end. */
    private static final class History {
        private final Random random;
        private final Machine hub;
        private final List<Machine> units;
        private final List<Machine> all;
        private final List<Path> sticks;
        private final Map<String, String> patientOfRecording = new HashMap<>();
        private final Map<String, String> patientOfValue = new HashMap<>();
        private final Map<String, Integer> lateEvents = new HashMap<>();
        private final Set<String> erased = new HashSet<>();
        private final Map<Path, byte[]> oldFiles = new LinkedHashMap<>();

        History(Random random, Machine hub, List<Machine> units, List<Path> sticks) {
            this.random = random;
            this.hub = hub;
            this.units = units;
            this.sticks = sticks;
            all = List.of(hub, units.get(0), units.get(1));
        }

        void step() throws IOException {
            Machine unit = any(units);
            Machine machine = any(all);
            String patient = "P" + random.nextInt(4);
            switch (random.nextInt(20)) {
                case 0, 1, 2 -> record(unit, patient);
                case 3, 4 -> putFact(machine, patient);
                case 5 -> addEvent(unit);
                case 6 -> erase(machine);
                case 7 -> unit.cli.run("prune").succeeded();
                case 8, 9, 10 -> harm(any(sticks));
                case 11 -> pullDuringSync(machine, any(sticks));
                default -> assertThat(machine.sync(any(sticks)).err()).doesNotContain("fault of its own");
            }
            for (String id : unit.syncedIds()) {
                assertThat(hub.ids().contains(id) || erased.contains(patientOfRecording.get(id)))
                        .as("synced means on the hub")
                        .isTrue();
            }
        }

        void settleAndCheck() {
            Path stick = any(sticks);
            all.forEach(machine -> machine.sync(stick)); // replaces what is damaged
            Machine.carry(stick, hub, units.get(0), units.get(1), hub, units.get(0), units.get(1));

            patientOfRecording.values().removeAll(erased);
            patientOfValue.values().removeAll(erased);
            assertThat(hub.ids()).containsExactlyInAnyOrderElementsOf(patientOfRecording.keySet());
            for (String id : hub.ids()) {
                RecordingInfo info = Samples.assertExact(hub.store, id);
                assertThat(info.gaps()).isEmpty();
                assertThat(info.events()).hasSize(1 + lateEvents.getOrDefault(id, 0));
            }
            List<Fact> facts = hub.store.facts().all("field");
            assertThat(facts.stream().flatMap(fact -> fact.history().stream()).map(Revision::json))
                    .containsExactlyInAnyOrderElementsOf(patientOfValue.keySet());
            for (Machine unit : units) {
                assertThat(unit.syncedIds()).isEqualTo(unit.ids());
                assertThat(unit.store.facts().all("field")).isEqualTo(facts);
                assertThat(unit.store.patients().codes())
                        .isEqualTo(hub.store.patients().codes());
                assertThat(SyncStatus.read(unit.store).waitingChanges()).isZero();
            }
        }

        private void record(Machine unit, String patient) {
            if (!unit.store.patients().isErased(patient)) {
                patientOfRecording.put(unit.record(patient, 1 + random.nextInt(5000)), patient);
            }
        }

        private void putFact(Machine machine, String patient) {
            if (!machine.store.patients().isErased(patient)) {
                String value = String.valueOf(patientOfValue.size());
                machine.store.facts().put(patient, "field", "age", value);
                patientOfValue.put(value, patient);
            }
        }

        private void addEvent(Machine unit) {
            if (!unit.ids().isEmpty()) {
                String id = any(unit.ids());
                unit.store.recordings().addEvent(id, Event.at(0, "late"));
                lateEvents.merge(id, 1, Integer::sum);
            }
        }

        private void erase(Machine machine) {
            if (machine.store.patients().find("P0").isPresent()) {
                machine.store.patients().erase("P0");
                erased.add("P0");
            }
        }

        private void harm(Path stick) throws IOException {
            List<Path> files = new ArrayList<>(Machine.bundles(stick));
            files.addAll(Stick.files(new Stick(stick).receipts(), "", ""));
            if (files.isEmpty()) {
                return;
            }
            Path file = any(files);
            oldFiles.putIfAbsent(stick.relativize(file), Files.readAllBytes(file));
            switch (random.nextInt(5)) {
                case 0 -> Machine.flipBit(file, random.nextDouble());
                case 1 -> Machine.cut(file, (long) (Files.size(file) * random.nextDouble()));
                case 2 -> Files.delete(file);
                case 3 -> PrivateFiles.deleteTree(stick.resolve("vigil"));
                default -> {
                    Path old = any(List.copyOf(oldFiles.keySet()));
                    AtomicFile.write(any(sticks).resolve(old), out -> out.write(oldFiles.get(old)));
                }
            }
        }

        private void pullDuringSync(Machine machine, Path stick) throws IOException {
            boolean[] pulled = {false};
            Path away = stick.resolveSibling("pulled");
            SyncReport report = new Sync(machine.store).run(new Stick(stick), (done, total) -> {
                pulled[0] |= stick.resolve("vigil").toFile().renameTo(away.toFile());
            });
            if (pulled[0]) {
                assertThat(report.safeToRemove()).isFalse();
                assertThat(stick).as("the bare mount point").isEmptyDirectory();
                Files.move(away, stick.resolve("vigil"));
            }
        }

        private <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
