package vigil.cli.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.cli.Cli;
import vigil.drivers.profile.Profiles;
import vigil.fixtures.Outcome;

class DeviceCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aSoundBoardPassesItsCheck() {
        Map<String, Object> json =
                run("check", "--device", "emulator", "--json").json();
        assertThat(json).containsEntry("passed", true).containsEntry("emulated", true);
        assertThat((List<?>) json.get("electrodes")).hasSize(19);
    }

    @Test
    void aPoorElectrodeInASitesOwnProfileFailsWithAdvice() throws IOException {
        String copy = run("devices", "--show", "emulator").succeeded().out();
        Files.writeString(
                Files.createDirectories(folder.resolve("profiles")).resolve("ward.toml"),
                copy + "[emulator.kiloohms]\nO1 = 120\n");
        Outcome outcome = run("check", "--device", "ward");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .containsPattern("O1 +1[12]\\d\\.\\d +poor +Part the hair")
                .contains("Not ready: see to O1,");
        assertThat(run("devices").succeeded().out()).containsPattern("ward +19 +250 Hz");
    }

    @Test
    void aMissingBoardIsAFailureThatSaysWhatIsMissing() throws IOException {
        Path profile = Files.writeString(
                folder.resolve("far.toml"), Profiles.builtInText("pieeg").replace("bus = 0", "bus = 6"));
        Outcome spi = run("check", "--device", profile);
        Outcome serial = run("check", "--device", "cyton", "--port", folder.resolve("none"));
        assertThat(List.of(spi, serial))
                .allMatch(outcome -> outcome.status() == 1 && outcome.out().isEmpty());
        assertThat(spi.err()).contains("/dev/spidev6.0", "dtparam=spi=on");
        assertThat(serial.err()).contains("no serial port");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check                                     | Name the board with --device
            check --device nonesuch                   | Unknown device
            check --device nonesuch.toml              | no profile file
            check --device emulator --speed 0         | --speed is
            check --device emulator --speed NaN       | --speed is
            check --device emulator --port none       | does not use a serial port
            check --device emulator --replay none.edf | no file
            check --device pieeg --speed max          | real board
            devices --show nonesuch                   | no built-in profile
            """)
    void badUsageGetsOneMessageAndStatus2(String arguments, String words) {
        Outcome outcome = run((Object[]) arguments.split(" ", -1));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(words).hasLineCount(1);
    }

    @Test
    void theSerialLibraryLeavesTheSharedFoldersAlone() throws IOException {
        Path shared = Files.createDirectories(folder.resolve("tmp"));
        Path other = Files.writeString(
                Files.createDirectories(shared.resolve("jSerialComm/2.10.0")).resolve("kept"), "");
        List<String> options = List.of("-Djava.io.tmpdir=" + shared, "-Duser.home=" + shared);
        Outcome outcome = Outcome.of(new Cli(folder).process(options, "devices", "--json"));
        assertThat(outcome.json()).containsKeys("profiles", "ports");
        assertThat(outcome.err()).isEmpty();
        try (Stream<Path> files = Files.walk(shared)) {
            assertThat(files).containsOnly(shared, shared.resolve("jSerialComm"), other.getParent(), other);
        }
    }

    private Outcome run(Object... arguments) {
        return new Cli(folder).run(arguments);
    }
}
