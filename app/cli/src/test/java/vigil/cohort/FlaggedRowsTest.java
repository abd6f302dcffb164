package vigil.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;

/** Tables that hold recordings under review, or rows of an old method. */
class FlaggedRowsTest {
    private static final String COLUMNS = "analysis_method,review_share,background.continuity,patterns.share";
    private static final String PLAIN = "2,0,continuous,0";
    private static final List<String> FLAGGED =
            List.of("2,0.5,continuous,0.5", "2,0,discontinuous,0", "2,1,nearly continuous,0");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compare --by group",
                "split --by age",
                "correlate --with age",
                "mediate --x age --m spectrum.Pz.delta --y spectrum.Pz.theta",
                "classify --target group --permutations 0"
            })
    void everyAnalysisCountsFlaggedRowsAndItsAdviceLeavesThemOut(String command) throws IOException {
        Path table = table(COLUMNS, row -> row < 3 ? FLAGGED.get(row) : PLAIN);
        Outcome all = run("cohort " + command + " --json", table).succeeded();
        assertThat(all.json().get("warnings")).asString().contains("3 of 20 recordings (P0, P1, P2)");
        assertThat(page(all)).content().contains("3 of 20 recordings");

        Outcome rest =
                run("cohort " + command + " --json " + advice(all), table).succeeded();
        assertThat(rest.json()).containsEntry("rows", 17);
        assertThat(rest.json().get("methods")).asString().contains("0 of 17 recordings");
        assertThat(rest.err()).doesNotContain("Flagged");
    }

    @Test
    void theBookkeepingIsNeverTestedAndTravelsWithTheReportsData() throws IOException {
        Path table = Files.writeString(
                folder.resolve("own.csv"),
                "patient,group,size,review_share\nA,a,1,0\nB,a,2,0.1\nC,a,4,0\nD,b,3,0.3\nE,b,5,0\nF,b,7,0\n");
        Outcome outcome = run("cohort compare --by group --json", table);
        assertThat(Answers.tests(outcome))
                .extracting(test -> test.get("marker"))
                .containsExactly("size");

        Outcome again = run("cohort compare --by group", page(outcome).resolveSibling("data.csv"));
        assertThat(again.err()).contains("2 of 6 recordings (B, D)").doesNotContain("method");
    }

    @Test
    void aRowThatWasNotScreenedIsNeitherFlaggedNorPassed() throws IOException {
        Path table = table(COLUMNS, row -> row == 0 ? FLAGGED.get(0) : row < 3 ? "2,,continuous," : PLAIN);
        Outcome all = run("cohort table --json", table);
        assertThat(all.err()).contains("1 of 20 recordings (P0)", "did not run on 2 of 20");
        assertThat(run("cohort table --json " + advice(all), table).jsonList()).hasSize(19);
        assertThat(run("cohort table --json --where review_flag=no", table).jsonList())
                .hasSize(17);
    }

    @Test
    void rowsThatNameNoMethodAreOldAndAreNeverMixedInSilence() throws IOException {
        assertThat(run("cohort table", table("seconds", row -> "60")).err()).contains("old method 1");

        Path mixed = table(COLUMNS, row -> row < 5 ? ",,continuous," : PLAIN);
        Outcome all = run("cohort compare --by group --json", mixed);
        assertThat(all.json().get("warnings")).asString().contains("mixed: 5 of 20 rows");
        assertThat(run("cohort table --json " + advice(all), mixed).jsonList()).hasSize(15);
        assertThat(train(mixed).err()).contains("cannot learn from markers of different methods");
    }

    @Test
    void aModelHasLearntADepartureOnlyFromFourPatients() throws IOException {
        Path table = table(COLUMNS, row -> row < 3 ? FLAGGED.get(0) : row < 7 ? FLAGGED.get(1) : PLAIN);
        train(table).succeeded();
        Outcome card = cli().run("model", "show", folder.resolve("own.tflite"), "--json");
        assertThat(card.json("settings")).containsEntry("departures", List.of("not_continuous"));
        assertThat(card.out())
                .contains("pattern is listed for review: its training", "answers when the background is not continuous")
                .doesNotContain("P3");
        assertThat(card.err()).isEmpty();
    }

    @Test
    void aModelFromAnOldTableStillAnswersAndWarns() throws IOException {
        train(table("seconds", row -> "60")).succeeded();
        cli().run("model", "install", "--allow-chance", folder.resolve("own.tflite"))
                .succeeded();
        assertThat(cli().run("model", "show", "own").err()).contains("old method 1");

        cli().run("cohort", "simulate", "--patients", 1, "--seconds", 36).succeeded();
        Object id = cli().run("recordings", "--json").jsonList().get(0).get("recording");
        Outcome answer = cli().run("analyze", id, "--only", "own", "--json");
        assertThat(answer.json("markers")).containsKey("own.prediction");
        assertThat(answer.json().get("warnings")).asString().contains("old method 1");
    }

    /** Twenty patients, with three markers that span their whole range. */
    private Path table(String columns, IntFunction<String> cells) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder(
                "patient,group,age,spectrum.Pz.delta,spectrum.Pz.theta,spectrum.Pz.alpha," + columns + "\n");
        for (int row = 0; row < 20; row++) {
            csv.append("P" + row + ",g" + row % 2 + "," + (30 + row));
            random.doubles(3).forEach(share -> csv.append("," + share));
            csv.append("," + cells.apply(row) + "\n");
        }
        return Files.writeString(folder.resolve("table.csv"), csv);
    }

    private Outcome train(Path table) {
        return run(
                "model train cohort --target group --markers spectrum --permutations 20 --name own --out "
                        + folder.resolve("own.tflite"),
                table);
    }

    private static String advice(Outcome outcome) {
        Matcher where = Pattern.compile("(--where \\S+)\\.").matcher(outcome.err());
        assertThat(where.find()).as(outcome.err()).isTrue();
        return where.group(1);
    }

    private static Path page(Outcome outcome) {
        return Path.of((String) outcome.json().get("report"));
    }

    private Outcome run(String command, Path table) {
        return cli().run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--table", table))
                .toArray());
    }

    private Cli cli() {
        return new Cli(folder.resolve("store"));
    }
}
