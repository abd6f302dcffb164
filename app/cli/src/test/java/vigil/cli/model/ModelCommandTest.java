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

    /** On a few recordings, since the whole training takes minutes. */
    @Test
    void theScreensTrainingRepeatsAndItsModelInstalls() throws IOException {
        Path data = folder.resolve("recordings");
        for (String name : List.of(
                "icu/patterns/GPD_sample1",
                "icu/patterns/Other_sample3",
                "icu/votes/E_Sample05",
                "icu/backgrounds/eFig04",
                "icu/backgrounds/eFig06",
                "icu/backgrounds/eFig07",
                "icu/backgrounds/eFig18",
                "eegmat/Subject00_2",
                "eegmmidb/S001R01")) {
            Files.createDirectories(data.resolve(name).getParent());
            Files.copy(Shared.path("data/" + name + ".edf"), data.resolve(name + ".edf"));
        }
        Cli cli = new Cli(folder);
        assertRefused(cli.run("model", "train", "patterns", "--from", data), "labels.csv");
        Files.writeString(data.resolve("icu/votes/labels.csv"), "file,other,lpd\nE_Sample05.edf,0,26\n");
        Files.writeString(
                data.resolve("icu/backgrounds/labels.csv"),
                "file,findings\neFig04.edf,Normal\neFig06.edf,Diffuse theta\neFig07.edf,Diffuse delta\neFig18.edf,GRDA; Diffuse delta\n");

        for (String name : List.of("one.tflite", "two.tflite")) {
            assertThat(cli.run(
                                    "model",
                                    "train",
                                    "patterns",
                                    "--from",
                                    data,
                                    "--examples",
                                    200,
                                    "--out",
                                    folder.resolve(name))
                            .succeeded()
                            .out())
                    .contains("person held out", "whole study held out", "of 3)", "VE-CAM-S");
        }
        assertThat(folder.resolve("one.tflite")).hasSameBinaryContentAs(folder.resolve("two.tflite"));
        assertThat(cli.run("model", "install", folder.resolve("one.tflite"))
                        .succeeded()
                        .out())
                .contains("in place of");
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
