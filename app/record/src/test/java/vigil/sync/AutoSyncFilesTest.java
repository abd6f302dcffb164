package vigil.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    void udevAcceptsTheRule() {
        String udevadm = Needs.tool("udevadm");
        if (Outcome.of(udevadm, "--help").out().contains("verify")) { // since systemd 254
            Outcome.of(udevadm, "verify", RULE.toString()).succeeded();
        }
    }
}
