package vigil.cli.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.cli.Cli;
import vigil.dsp.signal.Event;
import vigil.fixtures.Outcome;
import vigil.protocol.ShortProtocols;
import vigil.store.Store;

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

    /** The digests are of the same lines from the first release, 4d0e175. */
    @ParameterizedTest
    @CsvSource({
        "rest, 1, 7427e53d498966a7",
        "number, 281, 3588256516a261db",
        "audiovisual, 241, d09f2d93fa766db2",
        "oddball, 411, c6d05e05ad47eae3"
    })
    void aSeedGivesTheEventsThatItAlwaysGave(String protocol, int count, String digest)
            throws NoSuchAlgorithmException {
        String line = "record --device emulator-cyton --speed max --patient P1 --seed 7 --no-report --json --protocol ";
        Object id = new Cli(folder)
                .run((Object[]) (line + protocol).split(" "))
                .json()
                .get("recording");

        try (Store store = Store.open(folder)) {
            List<Event> events = store.recordings().describe((String) id).events();
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            events.forEach(event ->
                    sha.update((event.sample(250) + " " + event.text() + "\n").getBytes(StandardCharsets.UTF_8)));
            assertThat(events).hasSize(count);
            assertThat(HexFormat.of().formatHex(sha.digest())).startsWith(digest);
        }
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
