package vigil.cli.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.protocol.ShortProtocols;

class ProtocolCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theDemosPatientRespondsUnlessToldNotTo() throws IOException {
        Cli vigil = new Cli(folder);
        String copied =
                vigil.run("protocols", "--show", "audiovisual").succeeded().out();
        Path brisk = Files.writeString(
                folder.resolve("brisk.toml"),
                ShortProtocols.with(copied, "count = 12", "pause_s = 0.5", "instruction_s = 0.5", "interval_ms = 800"));

        Map<String, Object> responding =
                vigil.run("demo", "--protocol", brisk, "--json").json();
        Outcome unresponsive =
                vigil.run("demo", "--protocol", brisk, "--unresponsive").succeeded();

        assertThat(responding.get("erp"))
                .asInstanceOf(MAP)
                .containsEntry("detected", true)
                .containsEntry("targets_presented", 72);
        assertThat(Path.of((String) responding.get("report")))
                .content()
                .containsSubsequence("P300 test", "Response detected", "Signal quality");
        assertThat(unresponsive.out()).contains("SIMULATED", "Not detected", "does not mean");
    }

    @Test
    void restTakesItsLengthAndItsLabelFromTheProtocol() {
        Cli vigil = new Cli(folder);

        Map<String, Object> recorded = vigil.run((Object[])
                        "record --device emulator-cyton --speed max --patient P1 --protocol rest --no-report --json"
                                .split(" "))
                .json();

        assertThat(recorded).containsEntry("samples", 75_000);
        assertThat(vigil.run("recordings").out()).contains("rest");
        assertThat(vigil.run("info", recorded.get("recording"), "--json").out()).contains("protocol/rest");
    }

    @ParameterizedTest
    @CsvSource({
        "demo --protocol p300, oddball",
        "demo --unresponsive, --protocol",
        "protocols --show mine, audiovisual",
        "record --device emulator --patient P1 --protocol rest --page-port 9000, --page-port",
        "record --device pieeg --patient P1 --protocol number --speed max, real board"
    })
    void badUsageRecordsNothing(String arguments, String hint) {
        Outcome outcome = new Cli(folder).run((Object[]) arguments.split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(hint);
        assertThat(folder).isEmptyDirectory();
    }
}
