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

    /** Replaces a stored result by a value that no analysis gives, to show where a table's number comes from. */
    private void plant(Result real) {
        String json = "{\"markers\":{\"" + MARKER + "\":0.125}}";
        try (Store store = Store.open(folder)) {
            store.results()
                    .save(new Result(
                            real.patient(),
                            real.recording(),
                            real.kind(),
                            real.settings(),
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
