package vigil.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Real full and read-only file systems: a small tmpfs, mounted where only the test's own shell sees it. */
class FullDiskTest extends Site {
    private Path small;

    @BeforeEach
    void needsPrivateMounts() throws IOException {
        small = newStick("small");
        Needs.condition(onTmpfs("1m", "true").status() == 0, "this user may not mount a private tmpfs");
    }

    /** At full speed, megabytes gather between two timed commits, as they do behind a busy database. */
    @ParameterizedTest
    @CsvSource({"emulator, 3m, 100", "emulator-32, 1m, 3", "emulator-32, 6m, 60"})
    void aRecorderStopsOnAFullDiskWithAllEarlierDataWhole(String device, String diskSize, double leastSeconds) {
        Outcome outcome = onTmpfs(diskSize, """
                vigil "$SMALL" record --device %s --patient P1 --speed max --no-report; echo "record: $?"
                cat /dev/zero > "$SMALL/filler" 2> /dev/null
                vigil "$SMALL" verify; echo "verify: $?"
                cp "$SMALL"/vigil.db* "$FOLDER"
                """.formatted(device));

        assertThat(outcome.out()).as(outcome.err()).contains("record: 1", "verify: 0");
        assertThat(outcome.err()).contains("is full").doesNotContain("Exception");
        try (Store copy = Store.open(folder)) {
            StoredRecording recording = copy.recordings().list().get(0);
            assertThat(recording.state()).isEqualTo(RecordingState.COMPLETE);
            assertThat(recording.seconds()).isGreaterThan(leastSeconds);
            assertThat(copy.recordings().open(recording.id()).info().gaps()).isEmpty();
        }
    }

    @Test
    void aFullStickTakesWhatFitsAndAReadOnlyOneHarmsNothing() {
        String tooLong = unit.record("P1", 300_000);
        String fits = unit.record("P1", 3000);
        Outcome outcome = onTmpfs("1m", """
                vigil "$FOLDER/unit" sync "$SMALL"; echo "unit: $?"
                mount -o remount,ro,bind "$SMALL"
                vigil "$FOLDER/hub" sync "$SMALL"; echo "hub: $?"
                """);

        assertThat(outcome.out()).contains("unit: 1", "hub: 1").doesNotContain("Safe to remove");
        assertThat(outcome.err()).contains(tooLong + " was not written, because the stick is full", "read-only");
        assertThat(hub.ids()).containsExactly(fits);
        Machine.carry(stick, unit, hub, unit);
        assertThat(unit.syncedIds()).containsExactly(tooLong, fits);
    }

    private Outcome onTmpfs(String size, String script) {
        String prelude = """
                mount -t tmpfs -o size=$SIZE tmpfs "$SMALL" || exit 1
                vigil() { "$JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 vigil.cli.Main --data "$@"; }
                """;
        ProcessBuilder shell =
                new ProcessBuilder(Needs.tool("unshare"), "--map-root-user", "--mount", "sh", "-c", prelude + script);
        shell.environment()
                .putAll(Map.of(
                        "SIZE", size,
                        "SMALL", small.toString(),
                        "FOLDER", folder.toString(),
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path")));
        return Outcome.of(shell);
    }
}
