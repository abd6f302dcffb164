package vigil.cli.prognosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.cli.Discontinuous;
import vigil.cohort.simulated.PrognosisPatient;
import vigil.dsp.Progress;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Outcome;
import vigil.store.Store;

class PrognosisCommandsTest {
    @TempDir
    static Path folder;

    private static Cli hub;
    private static Outcome study;

    @BeforeAll
    static void simulateAndTrain() {
        hub = new Cli(folder.resolve("hub"));
        run(hub, "cohort simulate --prognosis --patients 20 --trials 6 --seconds 36")
                .succeeded();
        study = run(
                        hub,
                        "cohort prognosis --clean none --bands delta --methods sccnn,svm,cnn --folds 3 --json --export",
                        folder.resolve("site.tflite"))
                .succeeded();
    }

    @Test
    void theStudyReportsEachMethodForTrialsAndPatients() throws IOException {
        assertThat(study.json())
                .containsEntry("patients", 20)
                .containsEntry("trials", 120)
                .containsEntry("simulated", true)
                .containsEntry("beats_chance", true);
        assertThat(study.json("lead"))
                .containsEntry("feature", "P300+delta")
                .containsEntry("method", "SCCNN")
                .containsKeys("trial_f1_low", "patient_auc_high");
        Path page = Path.of((String) study.json().get("report"));
        assertThat(Files.readString(page)).contains("Hybrid against P300 alone", "Over CNN", "Exported model");
        assertThat(Files.readAllLines(page.resolveSibling("scores.csv"))).hasSize(1 + 3 + 2 + 2);
        assertThat(Files.readString(folder.resolve("site.json")))
                .contains("It abstains when")
                .doesNotContain("SIMP");
    }

    @Test
    void theModelTravelsByStickAndAnswersOnAUnit() throws IOException {
        Cli unit = new Cli(folder.resolve("unit"));
        Path stick = Files.createDirectory(folder.resolve("stick"));
        assertThat(run(unit, "prognosis --patient P1").err()).contains("No prognosis model is installed");
        run(hub, "model install", folder.resolve("site.tflite")).succeeded();
        run(hub, "pair --hub", stick).succeeded();
        run(unit, "pair", stick).succeeded();
        run(hub, "pair --hub", stick).succeeded();
        for (Cli side : List.of(unit, hub, unit)) {
            run(side, "sync", stick).succeeded();
        }

        run(unit, "cohort simulate --prognosis --patients 2 --trials 12 --seed 7")
                .succeeded();
        assertThat(run(unit, "prognosis --json --patient SIMP7-01").json()).containsEntry("prediction", "not improved");
        assertThat(run(unit, "prognosis --patient simp7-02").out()).contains("outcome: improved", "held-out patients");

        run(unit, "cohort simulate --prognosis --patients 1 --trials 3 --seed 8")
                .succeeded();
        Outcome brief = run(unit, "prognosis --json --patient SIMP8-01").succeeded();
        assertThat(brief.json()).doesNotContainKeys("prediction", "score");
        assertThat(brief.json("unavailable").toString()).contains("Only 3 of 3 task trials");

        List<Map<String, Object>> stored = run(unit, "recordings --json").jsonList();
        Outcome mixed = run(
                unit,
                "prognosis --task",
                stored.get(0).get("recording"),
                "--rest",
                stored.get(3).get("recording"));
        assertThat(mixed.status()).isEqualTo(2);
        assertThat(mixed.err()).contains("different patients");
    }

    @Test
    void aDiscontinuousVisitGetsNoPredictionAndCanBeLeftOutOfAStudy() {
        Cli ward = new Cli(folder.resolve("ward"));
        run(ward, "cohort simulate --prognosis --patients 8 --trials 6 --seconds 36")
                .succeeded();
        run(ward, "model install", folder.resolve("site.tflite")).succeeded();
        try (Store store = Store.open(ward.dataFolder())) {
            Recording rest =
                    PrognosisPatient.of(1, 1, PrognosisPatient.Effect.SPLIT).rest(40);
            store.recordings().importFrom(Discontinuous.of(rest), "SIMP1-01", "rest", "made", Progress.NONE);
        }

        Outcome answer = run(ward, "prognosis --json --patient SIMP1-01").succeeded();
        assertThat(answer.json()).doesNotContainKey("prediction").containsEntry("review_flag", "not_continuous");
        assertThat(answer.json("unavailable").toString()).contains("the background is not continuous");

        String command = "cohort prognosis --clean none --bands alpha --methods knn --json";
        assertThat(run(ward, command).err()).contains("1 of 17 recordings (SIMP1-01)", "--where review_flag=");
        Outcome rest = run(ward, command + " --where review_flag!=not_continuous");
        assertThat(rest.json()).containsEntry("patients", 7);
        assertThat(rest.json("unavailable")).containsOnlyKeys("SIMP1-01");
    }

    @Test
    void aTableOfFilesNeedsNoStore() throws IOException {
        Path files = Files.createDirectory(folder.resolve("files"));
        List<String> lines = new ArrayList<>(List.of("patient,file,better"));
        for (Map<String, Object> one : run(hub, "recordings --json").jsonList().subList(0, 13)) {
            String patient = (String) one.get("patient");
            String name = patient + "_" + one.get("label") + ".bdf";
            run(hub, "export --format bdf --out", files.resolve(name), one.get("recording"))
                    .succeeded();
            lines.add(patient + "," + name + "," + (patient.matches(".*[246]") ? 1 : 0));
        }
        Path table = Files.write(files.resolve("table.csv"), lines);
        Outcome outcome = run(
                        new Cli(folder.resolve("empty")),
                        "cohort prognosis --outcome better --clean none --bands alpha --methods knn --json --table",
                        table)
                .succeeded();
        assertThat(outcome.json()).containsEntry("patients", 6).containsEntry("folds", 3);
        assertThat(outcome.err()).contains("Left out SIMP1-07. There is no resting recording");
    }

    @Test
    void badUsageIsRefusedWithWhatToDo() throws IOException {
        Path markers = Files.writeString(folder.resolve("markers.csv"), "patient,outcome\nA,1\nB,0\n");
        assertRefused("takes delta, theta", "--bands sigma");
        assertRefused("no network", "--methods lda --export", folder.resolve("lda.tflite"));
        assertRefused("column 'file'", "--table", markers);
        Path twice = Files.writeString(folder.resolve("twice.csv"), "patient,file\nA,a.edf\nB,a.edf\n");
        assertRefused("stands in two rows", "--table", twice);
        assertRefused("no follow-up CRS-R score 244 to 486 days", "--follow-up-days 365");
        assertRefused("no task recording", "--target-event 2");
    }

    private static void assertRefused(String advice, String options, Object... more) {
        Outcome outcome = run(hub, "cohort prognosis " + options, more);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(advice);
    }

    private static Outcome run(Cli cli, String words, Object... more) {
        return cli.run(Stream.concat(Pattern.compile(" ").splitAsStream(words), Stream.of(more))
                .toArray());
    }
}
