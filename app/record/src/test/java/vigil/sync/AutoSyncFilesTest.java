package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;

/** Neither udev nor systemd runs in a test, so this checks only that both accept the files, and that they fit together. */
class AutoSyncFilesTest {
    private static final Path RULE = Shared.inProject("device-config/udev/80-vigil-sync.rules");
    private static final Path UNIT = Shared.inProject("device-config/systemd/vigil-sync@.service");

    @Test
    void systemdAcceptsTheUnitThatTheRuleNames(@TempDir Path folder) throws IOException {
        assertThat(RULE).content(UTF_8).contains(UNIT.getFileName().toString().replace("@", "@%k"));
        Path instance = Files.writeString(
                folder.resolve("vigil-sync@sda1.service"),
                Files.readString(UNIT).replace("/usr/bin/vigil", "/bin/true"));

        Outcome verdict = Outcome.of(Needs.tool("systemd-analyze"), "verify", "--man=no", instance.toString());

        assertThat(verdict.succeeded().err()).doesNotContain("vigil-sync");
    }

    @Test
    void noSettingHidesTheMountInANamespace() {
        assertThat(UNIT).content(UTF_8).doesNotContainPattern("(?m)^(Private|Protect|ReadWritePaths|ReadOnlyPaths)");
    }

    @Test
    void udevAcceptsTheRule() throws IOException {
        try (Stream<Path> rules = Files.list(RULE.getParent())) {
            assertThat(rules)
                    .contains(RULE)
                    .allSatisfy(rule -> assertThat(udevComplaints(rule)).isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource({"ACTION==, ACTON==", "ACTION==, ACTION=", "'exfat\",', 'exfat,'", "%k, %q"})
    void udevRefusesTheRuleWithOneSlip(String right, String wrong, @TempDir Path folder) throws IOException {
        Path broken = Files.writeString(
                folder.resolve(RULE.getFileName()), Files.readString(RULE).replace(right, wrong));

        assertThat(udevComplaints(broken)).anyMatch(line -> line.contains(RULE.getFileName() + ":2"));
    }

    private static List<String> udevComplaints(Path rule) {
        String udevadm = Needs.tool("udevadm");
        if (Outcome.of(udevadm, "--help").out().contains("verify")) { // since systemd 254
            Outcome verdict = Outcome.of(udevadm, "verify", "--resolve-names=never", rule.toString());
            return verdict.status() == 0
                    ? List.of()
                    : (verdict.err() + verdict.out()).lines().toList();
        }
        // An older udevadm reads only the system's folders, so a private mount puts ours there. It parses the rules
        // before it looks for the device, and so a device that does not exist keeps it from acting on any.
        String script = "mount --bind \"$1\" /etc/udev/rules.d && echo mounted"
                + " && \"$0\" test --resolve-names=never /sys/no-such-device 2>&1";
        Outcome trial = Outcome.of(
                Needs.tool("unshare"),
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                script,
                udevadm,
                rule.getParent().toString());
        Needs.condition(trial.out().startsWith("mounted"), "this user may not make a private mount: " + trial.err());
        String seen = "/etc/udev/rules.d/" + rule.getFileName();
        assertThat(trial.out()).contains("Reading rules file: " + seen);
        return trial.out()
                .lines()
                .filter(line -> line.startsWith(seen) && !line.contains("name is disabled"))
                .toList();
    }
}
