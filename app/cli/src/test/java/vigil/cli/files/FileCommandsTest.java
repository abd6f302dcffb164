package vigil.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Outcome;
import vigil.formats.RecordingFiles;

class FileCommandsTest {
    @TempDir
    Path folder;

    private Cli cli;
    private Path file;

    @BeforeEach
    void writeARecording() throws IOException {
        cli = new Cli(folder.resolve("data"));
        file = SampleFiles.bdf(folder.resolve("in/a.bdf"), 20, 1, null);
    }

    private String imported() {
        return (String) cli.run("import", file, "--patient", "P01", "--json")
                .jsonList()
                .get(0)
                .get("recording");
    }

    @Test
    void infoSaysTheSameOfAFileAndOfItsStoredCopy() {
        Map<String, Object> ofFile = cli.run("info", file, "--json").json();
        assertThat(ofFile)
                .containsEntry("channels", Sites.TEN_TWENTY)
                .containsEntry("rate_hz", 128.0)
                .containsEntry("samples", 2560);
        assertThat((Double) cli.run("info", file, "--json").json("rms_uv").get("Cz"))
                .isCloseTo(Math.sqrt(4 + 100 + 15 * 15 / 2.0), within(0.5));
        assertThat(cli.dataFolder()).doesNotExist();

        String prefix = imported().substring(0, 4);
        assertThat(cli.run("info", prefix, "--json").json())
                .containsAllEntriesOf(ofFile)
                .containsEntry("patient", "P01");
        assertThat(cli.run("info", prefix).out()).contains("SIMULATED", "P01", "19 EEG", "'touch' × 1");
    }

    @Test
    void importSearchesFoldersSkipsWhatItHoldsAndGoesOnPastABadFile() throws IOException {
        Files.writeString(folder.resolve("in/b.edf"), "<html>Not found</html>");
        Files.writeString(folder.resolve("in/notes.txt"), "Recorded on ward 3.");
        Files.writeString(folder.resolve("in/cap.locs"), "1\t-18.0\t0.511\tFp1\n".repeat(19));
        Files.copy(file, folder.resolve("in/copy.BDF"));
        SampleFiles.bdf(folder.resolve("in/later/c.bdf"), 2, 2, null);
        cli.run("export", file, "--to", 1, "--format", "csv", "--out", folder.resolve("in/table.dat"))
                .succeeded();

        Outcome outcome = cli.run("import", folder.resolve("in"), "--patient", "P01");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).contains("3 imported, 1 skipped, 1 refused.");
        assertThat(outcome.err()).contains("b.edf: it is a web page", "notes.txt");
        assertThat(cli.run("import", file, "--patient", "P01").succeeded().out())
                .contains("already stored");
        assertThat(cli.run("import", file, "--patient", "P02").succeeded().err())
                .contains("stored under P01");
    }

    @Test
    void aStoredRecordingIsExportedWithExactlyItsCounts() throws IOException {
        Path out = folder.resolve("out.bdf");
        cli.run("export", imported(), "--format", "bdf", "--out", out).succeeded();
        byte[] original = Files.readAllBytes(file);
        assertThat(Arrays.mismatch(Files.readAllBytes(out), 88, original.length, original, 88, original.length))
                .as("all after the patient's field")
                .isEqualTo(-1);
    }

    @Test
    void aFileIsReplacedOnlyOnRequestAndTheOriginalNever() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "mine");
        Outcome refused = cli.run("export", file, "--out", out);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--force");
        assertThat(out).hasContent("mine");

        cli.run("export", file, "--out", out, "--force", "--from", 0.5, "--to", 2)
                .succeeded();
        assertThat(cli.run("info", out, "--json").json())
                .containsEntry("samples", 192)
                .containsEntry("events", List.of(Map.of("onset_s", 0.5, "duration_s", 0.0, "text", "touch")));
        assertThat(cli.run("export", file, "--out", file, "--force").err()).contains("holds the original");
    }

    @Test
    void theCleanedExportIsWhatTheAnalysesSee() {
        Path out = folder.resolve("clean.bdf");
        assertThat(cli.run("export", file, "--out", out, "--clean", "standard", "--bad", "Cz")
                        .succeeded()
                        .err())
                .contains("Cz was bad");
        try (RecordingSource raw = RecordingFiles.open(file);
                RecordingSource exported = RecordingFiles.open(out)) {
            CleaningSettings settings =
                    new CleaningSettings(CleaningSettings.Mode.STANDARD, 1, null, List.of("Cz"), List.of(), null);
            Recording expected = Cleaner.clean(raw.readAll(), settings).signal();
            for (String label : expected.labels()) {
                assertThat(exported.readAll().channel(label)).containsExactly(expected.channel(label), within(0.001f));
            }
            assertThat(exported.info().events()).contains(Event.at(1, "touch"));
        }
    }

    @Test
    void aFolderNamedLikeAnIdGoesToTheFormatsUnlessThatRecordingIsStored() throws IOException {
        String id = imported();
        Files.createDirectory(folder.resolve(id));
        Files.createDirectory(folder.resolve(id + "0"));

        assertThat(Outcome.of(cli.process(List.of(), "info", id).directory(folder.toFile()))
                        .succeeded()
                        .out())
                .contains("P01");
        assertThat(Outcome.of(cli.process(List.of(), "info", id + "0").directory(folder.toFile()))
                        .err())
                .contains("it is a folder");
    }

    @Test
    void aStoredRecordingJoinsABidsDataSetUnderItsPatient() {
        String id = imported();
        Path study = folder.resolve("study");
        cli.run("export", id, "--format", "bids", "--out", study).succeeded();
        assertThat(study.resolve("sub-P01/ses-" + id + "/eeg/sub-P01_ses-" + id + "_task-rest_eeg.bdf"))
                .isNotEmptyFile();
        assertThat(cli.run("export", id, "--format", "bids", "--out", study).err())
                .contains("exists");
        assertThat(cli.run("export", id, "--format", "bids", "--out", folder).err())
                .contains("neither a BIDS data set nor an empty folder");
    }
}
