package vigil.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.library.ActiveModels;
import vigil.models.library.ModelLibrary;

class ModelCommandTest {
    @TempDir
    Path folder;

    @Test
    void aModelIsCopiedInstalledAndRemoved() {
        Cli cli = new Cli(folder);
        Path copy = folder.resolve("new/copy.tflite");
        assertThat(cli.run("model", "show", "wakefulness", "--out", copy)
                        .succeeded()
                        .out())
                .contains("not validated in disorders of consciousness", "figshare", "95% interval");
        assertThat(cli.run("model", "install", copy).succeeded().out()).contains("in place of");
        assertThat(cli.run("model", "list", "--json").jsonList().get(0)).containsEntry("source", "installed");
        assertThat(cli.run("model", "remove", "wakefulness").succeeded().out()).contains("shipped one is in use again");
        assertThat(cli.run("model", "remove", "wakefulness").status()).isEqualTo(2);
    }

    @Test
    void aDamagedOrCardlessFileIsRefusedWithTheReason() throws IOException {
        Cli cli = new Cli(folder);
        Path copy = folder.resolve("copy.tflite");
        cli.run("model", "show", "wakefulness", "--out", copy).succeeded();
        Files.write(copy, new byte[] {1}, StandardOpenOption.APPEND);
        assertRefused(cli.run("model", "install", copy), "checksum");
        Files.writeString(folder.resolve("copy.json"), "[1]");
        assertRefused(cli.run("model", "install", copy), "not a JSON object");
        Files.delete(folder.resolve("copy.json"));
        assertRefused(cli.run("model", "install", copy), "needs its card");
        assertRefused(cli.run("model", "show", "sleep"), "The models are: wakefulness");
        assertRefused(cli.run("model", "train", "wakefulness", "--from", folder), "no EDF files");
    }

    @Test
    void trainingGivesTheShippedModelAndMeetsItsTargetsOnHeldOutPeople() throws IOException {
        Path out = folder.resolve("again.tflite");
        new Cli(folder)
                .run("model", "train", "wakefulness", "--from", Shared.path("data"), "--out", out)
                .succeeded();
        ModelFile trained = ModelFile.read(out);
        List<Score> shipped = new ModelLibrary(folder).get("wakefulness").card().scores();
        assertThat(trained.card().scores())
                .zipSatisfy(
                        shipped,
                        (again, card) ->
                                assertThat(again.value()).as(card.name()).isCloseTo(card.value(), within(0.005)));
        assertThat(score(trained, "AUC on operations, int8"))
                .isGreaterThan(0.93)
                .isCloseTo(score(trained, "AUC on operations, float"), within(0.01));
        assertThat(score(trained, "Windows of operations answered")).isGreaterThan(0.9);
        assertThat(score(trained, "Healthy awake people")).isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void itHoldsOnAnotherLaboratorysRawRecordingUnderEitherCleaningAndRefusesARealEcg() {
        try (ActiveModels models = new ModelLibrary(folder).open(null);
                RecordingSource awake = RecordingFiles.open(Shared.path("data/eeglab-sample/eeglab_data.set"));
                RecordingSource withEcg = RecordingFiles.open(Shared.path("data/eegmat/Subject00_2.edf"))) {
            Recording forehead = awake.readAll().pick(List.of("Fpz"));
            for (CleaningSettings settings : List.of(CleaningSettings.NONE, CleaningSettings.STANDARD)) {
                FamilyResult result =
                        models.run(Cleaner.clean(forehead, settings), Map.of()).get(0);
                assertThat(result.number("wakefulness.probability").orElseThrow())
                        .isGreaterThan(0.8);
            }
            float[][] heart = {withEcg.readAll().channel("ECG")};
            assertThat(models.runLive(Recording.ofEeg(List.of("Fpz"), 500, heart, Origin.UNKNOWN))
                            .get(0)
                            .unavailable()
                            .get("wakefulness"))
                    .contains("ECG");
        }
    }

    private static double score(ModelFile file, String name) {
        return file.card().scores().stream()
                .filter(score -> score.name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(reason);
    }
}
