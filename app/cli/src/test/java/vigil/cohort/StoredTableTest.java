package vigil.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.analysis.StoredAnalyses;
import vigil.cli.Cli;
import vigil.cli.Discontinuous;
import vigil.drivers.scalp.Brain;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.dsp.Progress;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Outcome;
import vigil.store.Result;
import vigil.store.Store;

class StoredTableTest {
    private static final String MARKER = "spectrum.Pz.delta";

    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void enrolTwoPatients() {
        cli = new Cli(folder);
        cli.run("cohort", "simulate", "--patients", 2, "--seconds", 36).succeeded();
    }

    @Test
    void aTableJoinsClinicalColumnsAndComputesOnlyWhatIsMissing() {
        assertThat(table("none", "state=UWS")).hasSize(1);
        List<Result> first = results();
        assertThat(first).hasSize(1);
        plant(first.get(0));

        List<Map<String, Object>> rows = table("none", "label=rest");
        assertThat(rows).extracting(row -> row.get("state")).containsExactly("UWS", "MCS");
        assertThat(rows.get(0)).containsEntry(MARKER, 0.125).containsKeys("age", "crsr_total", "outcome");
        Object analysed = cli.run(
                        "analyze", rows.get(1).get("recording"), "--clean", "none", "--only", "spectrum", "--json")
                .json("markers")
                .get(MARKER);
        assertThat(rows.get(1)).containsEntry(MARKER, analysed);
    }

    @Test
    void aResultFromOtherSettingsIsNotReused() {
        table("none", "state=UWS");
        plant(results().get(0));
        Map<String, Object> row = table("standard", "state=UWS").get(0);
        assertThat(row.get("settings")).asString().startsWith("clean=standard");
        assertThat(Answers.number(row, MARKER)).isGreaterThan(0.5);
    }

    @Test
    void aResultOfTheOldMethodIsNotReused() {
        table("none", "state=UWS");
        Result real = results().get(0);
        plant(real, "{\"clean\":\"standard\",\"seed\":1}");
        Map<String, Object> row = table("standard", "state=UWS").get(0);
        assertThat(Answers.number(row, MARKER)).isGreaterThan(0.5);
        assertThat(row).containsEntry("analysis_method", 2);
    }

    @Test
    void aDiscontinuousRecordingIsFlaggedWhicheverMarkersAreWanted() {
        try (Store store = Store.open(folder)) {
            Recording signal = SimulatedScalp.record(Brain.AWAKE, Sites.TEN_TWENTY, 250, 40, List.of(), 1);
            store.recordings().importFrom(Discontinuous.of(signal), "D1", "rest", "made", Progress.NONE);
        }
        Outcome all = cli.run("cohort", "table", "--only", "spectrum", "--clean", "none", "--json");
        assertThat(all.err()).contains("1 of 3 recordings (D1)");
        assertThat(all.jsonList().get(0))
                .containsEntry("review_flag", "not_continuous")
                .doesNotContainKey("background.continuity");
        assertThat(table("none", "review_flag!=not_continuous")).hasSize(2);
    }

    private void plant(Result real) {
        plant(real, real.settings());
    }

    /** Replaces a stored result by a value that no analysis gives, to show where a table's number comes from. */
    private void plant(Result real, String settings) {
        String json = "{\"markers\":{\"" + MARKER + "\":0.125}}";
        try (Store store = Store.open(folder)) {
            store.results()
                    .save(new Result(
                            real.patient(),
                            real.recording(),
                            real.kind(),
                            settings,
                            real.version(),
                            real.models(),
                            json));
        }
    }

    private List<Result> results() {
        List<Result> results = new ArrayList<>();
        try (Store store = Store.open(folder)) {
            store.results().forEach(StoredAnalyses.KIND, results::add);
        }
        return results;
    }

    private List<Map<String, Object>> table(String cleaning, String condition) {
        return cli.run("cohort", "table", "--only", "spectrum", "--clean", cleaning, "--where", condition, "--json")
                .jsonList();
    }
}
