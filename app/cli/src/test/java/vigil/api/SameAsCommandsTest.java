package vigil.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.fixtures.Shared;
import vigil.json.Json;
import vigil.store.Store;

/** The API and the commands give one answer, on real recordings. */
class SameAsCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aPatternGivesTheSameJsonAndSummary() {
        Path file = Shared.path("data/icu/patterns/SZ_sample1.edf");
        Cli cli = new Cli(folder);
        try (Vigil vigil = Vigil.open(folder);
                Eeg eeg = vigil.openFile(file)) {
            AnalysisResult result = eeg.analyze();

            assertThat(result.review()).isNotEmpty();
            assertThat(result.marker("wakefulness.probability").number()).isEmpty();
            assertThat(Json.readObject(result.report().json()))
                    .isEqualTo(
                            Json.readObject(cli.run("analyze", file, "--json").out()));
            assertThat(cli.run("analyze", file).out())
                    .startsWith(result.report().text());
        }
    }

    @Test
    void aCleanedExportHasTheSameBytes() {
        Path file = Shared.path("data/healthy-rest/Subject06_1.edf");
        Path byCommand = folder.resolve("command.bdf");
        new Cli(folder)
                .run("export", file, "--out", byCommand, "--clean", "standard", "--bad", "T7")
                .succeeded();
        try (Vigil vigil = Vigil.open(folder);
                Eeg eeg = vigil.openFile(file);
                Eeg cleaned = eeg.clean(Cleaning.standard().withBadChannels("T7"))) {
            ExportResult result = cleaned.export(folder.resolve("api.bdf"), ExportOptions.standard());

            assertThat(result.file()).hasSameBinaryContentAs(byCommand);
            assertThat(result.warnings()).contains("T7 was bad and is interpolated.");
        }
    }

    @Test
    void aStoredRecordingKeepsItsResultAndIsListedAlike() {
        try (Vigil vigil = Vigil.open(folder)) {
            RecordingEntry entry = vigil.importFile(
                            Shared.path("data/healthy-rest/Subject06_1.edf"), FileOptions.standard(), "P01", "rest")
                    .recording();
            try (Eeg eeg = vigil.openRecording(entry.id());
                    Store store = Store.open(folder)) {
                Map<String, Object> given =
                        Json.readObject(eeg.analyze(AnalysisOptions.standard().withOnly("Peak"))
                                .report()
                                .json());

                assertThat(store.results().ofRecording(entry.id(), "analysis"))
                        .singleElement()
                        .matches(kept ->
                                Json.readObject(kept.json()).get("markers").equals(given.get("markers")));
            }
            assertThat(new Cli(folder).run("recordings", "--json").jsonList())
                    .containsExactly(Json.readObject(entry.toString()));
        }
    }
}
