package vigil.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.cli.Cli;
import vigil.fixtures.Eventually;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

class ServeCommandTest {
    @TempDir
    Path folder;

    @Test
    void recordsFromBootReportsToSystemdAndClosesCleanlyOnSigterm() throws IOException, InterruptedException {
        Needs.tool("systemd-notify");
        Path socket = folder.resolve("notify");
        Path heard = folder.resolve("heard");
        Process systemd = new ProcessBuilder(Needs.tool("socat"), "-u", "UNIX-RECV:" + socket, "STDOUT")
                .redirectOutput(heard.toFile())
                .start();
        Cli vigil = new Cli(folder.resolve("data"));
        ProcessBuilder command =
                vigil.process(List.of(), "serve", "--device", "emulator", "--record", "P1", "--listen", "127.0.0.1:0");
        command.environment().putAll(Map.of("NOTIFY_SOCKET", socket.toString(), "WATCHDOG_USEC", "2000000"));
        Eventually.holds(() -> Files.exists(socket));
        Process service = command.start();
        try (Store store = Store.open(vigil.dataFolder())) {
            Eventually.holds(() -> store.recordings().list().stream().anyMatch(recording -> recording.samples() > 0));
            Eventually.holds(
                    () -> read(heard).contains("READY=1") && read(heard).matches("(?s)(.*WATCHDOG=1){2}.*"));

            service.toHandle().destroy();

            assertThat(service.waitFor()).isZero();
            assertThat(store.recordings().list())
                    .extracting(StoredRecording::state)
                    .containsExactly(RecordingState.COMPLETE);
        } finally {
            service.destroyForcibly();
            systemd.destroyForcibly();
        }
    }

    @Test
    void analysisProcessWritesTheReportOrPassesOnWhyNot() {
        Cli vigil = new Cli(folder);
        Object id = vigil.run(
                        "record",
                        "--device",
                        "emulator",
                        "--patient",
                        "P1",
                        "--speed",
                        "max",
                        "--seconds",
                        2,
                        "--no-report",
                        "--json")
                .json()
                .get("recording");
        Path report = folder.resolve("report.html");

        new AnalysisProcess(folder).accept((String) id, report);

        assertThat(report).content().contains("P1");
        assertThatThrownBy(() -> new AnalysisProcess(folder).accept("0".repeat(16), report))
                .hasMessageContaining("no recording");
    }

    @ParameterizedTest
    @CsvSource({"--device nosuch, nosuch", "--record P1, --device", "--listen page, HOST:PORT", "--label x, --record"})
    void mistakeInTheSettingsEndsTheServiceAtOnce(String arguments, String cause) {
        Outcome outcome = new Cli(folder).run((Object[]) ("serve " + arguments).split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
    }

    private static String read(Path file) {
        return contentOf(file.toFile());
    }
}
