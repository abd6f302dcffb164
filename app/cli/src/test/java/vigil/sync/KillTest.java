package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Span;
import vigil.store.RecordingState;
import vigil.store.Samples;
import vigil.store.StoredRecording;

/** Kills real processes at seeded random moments. {@code VIGIL_KILLS=200} makes it the long run. */
class KillTest extends Site {
    private static final int KILLS = Integer.parseInt(System.getenv().getOrDefault("VIGIL_KILLS", "6"));
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-Xmx128m");
    private static final int KILLED = 128 + 9;
    private static final int FRAMES = 800_000;

    private final Random random = new Random(1);

    @Test
    void aKilledRecorderLosesNothingThatWasCommitted() throws Exception {
        Machine reference = newMachine("reference");
        reference.cli.run(record("max", 400)).succeeded();
        CountSource whole =
                (CountSource) reference.store.recordings().open(reference.ids().get(0));
        int kills = KILLS - 2 * (KILLS / 3);
        for (int kill = 0; kill < kills; kill++) {
            int before = unit.ids().size();
            Process recorder = start(unit, record("30", 400));
            await(recorder, () -> unit.ids().size() > before);
            String id = unit.ids().get(before);
            Thread.sleep(random.nextInt(1500));
            StoredRecording seen = unit.store.recordings().get(id);
            assertThat(seen.state()).isEqualTo(RecordingState.RECORDING);

            assertThat(recorder.destroyForcibly().waitFor()).isEqualTo(KILLED);

            unit.close(); // so that the next command recovers the log as it would after a boot
            assertThat(unit.cli.run("recordings", "--json").jsonList().get(before))
                    .containsEntry("state", "interrupted");
            unit.cli.run("verify").succeeded();
            CountSource kept = (CountSource) unit.store.recordings().open(id);
            Span all = new Span(0, kept.info().samples());
            assertThat(all.length()).isGreaterThanOrEqualTo(seen.samples());
            assertThat(Arrays.deepEquals(kept.readCounts(all), whole.readCounts(all)))
                    .isTrue();
        }
        assertThat(unit.store.database().exists("SELECT 1 FROM recording WHERE state = 'recording'"))
                .isFalse();
        System.out.println(kills + " kills of a recorder lost nothing that was committed");
    }

    @Test
    void aKilledSyncHarmsNothingOnEitherSide() throws Exception {
        List<Machine> sides = List.of(unit, hub);
        long[] limitMillis = {1500, 1500};
        int[] kills = {0, 0};
        int[] midway = {0, 0};
        List<String> expected = new ArrayList<>();
        while (Math.min(kills[0], kills[1]) < KILLS / 3) {
            String id = unit.record("P1", FRAMES);
            expected.add(id);
            for (int side = 0; side < 2; side++) {
                if (kills[side] < KILLS / 3) {
                    long delay = random.nextLong(limitMillis[side]);
                    boolean killed = killSync(sides.get(side), delay);
                    kills[side] += killed ? 1 : 0;
                    midway[side] += isHalfDone() ? 1 : 0;
                    // The range follows the machine's speed, so that kills reach the last steps but seldom come too
                    // late.
                    limitMillis[side] = killed ? limitMillis[side] + 50 : Math.max(delay, limitMillis[side] / 2);
                }
                sides.get(side).close();
                sides.get(side).cli.run("verify").succeeded();
                Machine.carry(stick, sides.get(side));
            }
            Machine.carry(stick, unit);
            assertThat(hub.ids()).isEqualTo(expected);
            assertThat(Samples.assertExact(hub.store, id).stretches()).containsExactly(new Span(0, FRAMES));
            assertThat(unit.cli.run("prune", "--json").json()).containsEntry("pruned", List.of(id));
            assertThat(Machine.bundles(stick)).isEmpty();
        }
        System.out.printf(
                "%d kills of a unit's sync, %d in mid-bundle; %d of a hub's, %d in mid-import%n",
                kills[0], midway[0], kills[1], midway[1]);
    }

    private boolean isHalfDone() throws IOException {
        return Machine.bundles(stick).stream().anyMatch(file -> file.toString().endsWith(".partial"))
                || hub.store.database().exists("SELECT 1 FROM recording WHERE state = 'arriving'");
    }

    /** Returns false if the sync had ended first. */
    private boolean killSync(Machine machine, long delayMillis) throws Exception {
        Process sync = start(machine, "sync", stick);
        await(sync, () -> SyncLock.isHeld(machine.store));
        sync.waitFor(delayMillis, TimeUnit.MILLISECONDS);
        return sync.destroyForcibly().waitFor() == KILLED;
    }

    private static Object[] record(String speed, int seconds) {
        return new Object[] {
            "record", "--device", "emulator", "--patient", "P1", "--no-report", "--speed", speed, "--seconds", seconds
        };
    }

    /** Its temporary files go to the test's folder, since a killed process cannot remove them. */
    private Process start(Machine machine, Object... arguments) throws IOException {
        List<String> options = new ArrayList<>(QUICK_START);
        options.add("-Djava.io.tmpdir=" + folder);
        return machine.cli
                .process(options, arguments)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    private void await(Process process, BooleanSupplier condition) throws Exception {
        while (!condition.getAsBoolean()) {
            assertThat(process.waitFor(25, TimeUnit.MILLISECONDS))
                    .as(Files.readString(folder.resolve("output")))
                    .isFalse();
        }
    }
}
