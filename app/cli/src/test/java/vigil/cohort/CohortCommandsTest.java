package vigil.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.cohort.Answers.number;
import static vigil.cohort.Answers.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.cli.Cli;
import vigil.fixtures.Cohorts;
import vigil.fixtures.Outcome;

class CohortCommandsTest {
    private static final String VISITS = """
            patient,visit,state,crsr_total,flat,blank,m.x,m.y
            P1,before,UWS,4,1,,1.0,5.1
            P1,after,MCS,9,1,,2.1,5.4
            P2,before,UWS,5,1,,2.0,4.3
            P2,after,UWS,6,1,,3.4,4.1
            P3,before,MCS,10,1,,3.5,NA
            P3,after,MCS,12,1,,4.3,6.6
            P4,before,MCS,11,1,,5.0,7.9
            P4,after,MCS,14,1,,6.2,7.0
            P5,before,UWS,3,1,,2.5,3.3
            P6,before,MCS,9,1,,4.5,6.1
            """;

    @TempDir
    private Path folder;

    @Test
    void aGroupingWithinPatientsIsPairedAndEachTestGivesItsOwnCount() throws IOException {
        Outcome outcome = run(VISITS, "compare --by visit --json");
        assertThat(outcome.json()).containsEntry("paired", true).containsEntry("groups", List.of("before", "after"));
        assertThat(tests(outcome)).extracting(test -> test.get("n")).containsExactly(4, 3);
        assertThat(number(tests(outcome).get(0), "statistic")).isCloseTo(-9, within(1e-9)); // mean 1.125, SD 0.25
        assertThat((String) outcome.json().get("methods")).contains("paired within 4 patients; 2 who");
    }

    @ParameterizedTest
    @CsvSource({"first, 3, 1.8333", "last, 2, 2.95", "mean, 3, 2.0667"})
    void aGroupingBetweenPatientsTakesOneRowEach(String repeats, int unresponsive, double mean) throws IOException {
        Map<String, Object> json = run(VISITS, "compare --by state --markers m.x --json --repeats " + repeats)
                .json();
        Map<?, ?> first = (Map<?, ?>) ((List<?>) json.get("descriptions")).get(0);
        assertThat(json).containsEntry("paired", false).containsEntry("rows", 6);
        assertThat((String) json.get("methods")).contains("Each patient counted once, by their " + repeats);
        assertThat(first.get("n")).isEqualTo(unresponsive);
        assertThat((Double) first.get("mean")).isCloseTo(mean, within(1e-4));
    }

    @Test
    void theCrsrIsAlwaysRanked() throws IOException {
        assertThat(tests(run(VISITS, "correlate --with crsr_total --method pearson --json")))
                .extracting(test -> test.get("test"))
                .containsOnly("Spearman");
        assertThat(tests(run(VISITS, "compare --by state --markers crsr_total --test means --json"))
                        .get(0))
                .containsEntry("test", "Mann-Whitney U");
    }

    @ParameterizedTest
    @CsvSource({"state=uws, 4", "'patient=P1,p2', 4", "visit!=after, 6", "crsr_total>=11, 3", "m.y<5, 3", "state>UWS, 6"
    })
    void conditionsChooseRows(String condition, int rows) throws IOException {
        assertThat(run(VISITS, "table --json --where " + condition).jsonList()).hasSize(rows);
    }

    @Test
    void aSpreadsheetsFormGivesTheSameResult() throws IOException {
        String saved = "\uFEFFVisits 2025;;;\r\n\r\n"
                + VISITS.replace(',', ';')
                        .replaceAll("(\\d)\\.(\\d)", "$1,$2")
                        .replace("\n", "\r\n;;;\r\n")
                        .replace("patient", "PATIENT")
                        .replace("P2;after", "p2;AFTER");
        assertThat(tests(run(saved, "compare --by visit --json")))
                .isEqualTo(tests(run(VISITS, "compare --by visit --json")));
    }

    @Test
    void reproducesTheChiSquareOfEspinosasPeaks() throws IOException {
        StringBuilder csv = new StringBuilder("patient,group,peak.occipital.band\n");
        Map.of("healthy,alpha", 22, "healthy,none", 3, "DoC,alpha", 7, "DoC,theta", 23, "DoC,none", 65)
                .forEach((cell, count) ->
                        IntStream.range(0, count).forEach(i -> csv.append("P" + csv.length() + "," + cell + "\n")));
        assertThat(number(
                        tests(run(csv.toString(), "compare --by group --json")).get(0), "statistic"))
                .isCloseTo(70.42, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            compare --by stat                              | Did you mean 'state'?
            compare --by state --markers m.z               | no column 'm.z'
            compare --by state --where state=UWS           | only one class
            compare --by state --where state=UVS           | has no value 'UVS'. It has UWS, MCS
            compare --by state --where crsr_total>99       | No row has crsr_total > 99
            compare --by state --where state               | COLUMN=VALUE
            compare --by blank                             | it is empty
            compare --by state --markers flat              | flat: it is constant
            compare --by state --paired                    | Too few patients with a recording in every group
            correlate --with flat                          | it is constant
            correlate --with m.x --where state=UWS         | Too few patients
            split --by flat                                | it is constant
            split --by m.y --where state=UWS               | --into halves
            mediate --x m.x --m m.y --y crsr_total         | Too few patients
            classify --target state                        | Too few patients: 'state' has UWS (n = 3)
            classify --target flat                         | only one class
            classify --target visit                        | needs three markers
            classify --target visit --preset outcome       | network.alpha.lr_influence
            """)
    void whatCannotBeAnalysedGetsAClearMessage(String command, String message) throws IOException {
        Outcome outcome = run(VISITS, command);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aStrayWordAmongNumbersIsNamedByItsRow() throws IOException {
        assertThat(run(VISITS.replace("3.4", "3.4?"), "compare --by visit").err())
                .contains("row 5, column 'm.x': '3.4?' is not a number");
    }

    @Test
    void mixedSettingsReferencesAndMuscleAreNeverSilent() throws IOException {
        StringBuilder csv = new StringBuilder("patient,group,settings,reference,spectrum.Cz.beta\n");
        for (int i = 0; i < 12; i++) {
            csv.append("P%d,%d,clean=%s,%s,%s\n"
                    .formatted(
                            i,
                            i % 2,
                            i < 6 ? "none" : "standard",
                            i < 3 ? "A1" : "Fpz",
                            i == 7 ? 0.6 : 0.1 + i / 500.0));
        }
        assertThat(run(csv.toString(), "compare --by group").err())
                .contains("different settings", "different references", "muscle activity", "(P7)");
        assertThat(run(csv.toString(), "compare --by group --exclude-high-beta --json")
                        .json())
                .containsEntry("patients", 11);
    }

    @Test
    void aReportHoldsItsFiguresTablesAndMethodsAndKeepsTextAsText() throws IOException {
        Path report = folder.resolve("report");
        String csv = Cohorts.noise(16, 2, 5, 2, 1).replace(",A,", ",=<b>,");
        run(csv, "compare --by group --report " + report).succeeded();
        assertThat(report.resolve("noise-m4.svg")).exists();
        assertThat(report.resolve("groups.csv")).content().contains(",'=<b>,");
        Files.writeString(report.resolve("notes.txt"), "mine");

        run(csv, "classify --target group --permutations 20 --seed 7 --report " + report)
                .succeeded();
        assertThat(report.toFile().list())
                .contains(
                        "roc.svg",
                        "confusion.svg",
                        "triplets.svg",
                        "feature-space-1-2.svg",
                        "triplets.csv",
                        "predictions.csv",
                        "notes.txt")
                .doesNotContain("noise-m4.svg", "groups.csv");
        assertThat(report.resolve("methods.txt"))
                .content()
                .contains("20 permutations", "seed was 7", "one patient at a time");
        assertThat(report.resolve("report.html"))
                .content()
                .contains("=&lt;b&gt;")
                .doesNotContain("=<b>");
    }

    @Test
    void noOutputReplacesTheUsersOwnFile() throws IOException {
        assertThat(run(VISITS, "compare --by visit --report " + folder).err()).contains("holds data.csv");
        assertThat(run(VISITS, "table --where state=UWS --out " + folder.resolve("data.csv"))
                        .status())
                .isEqualTo(2);
        assertThat(folder.resolve("data.csv")).hasContent(VISITS);
    }

    @Test
    void espinosasMachineTellsThreeClassesApart() throws IOException {
        String csv = Cohorts.noise(24, 3, 4, 3, 1)
                .replace("noise.m0", "acw.frontal.e_s")
                .replace("noise.m1", "acw.occipital.e_s");
        Outcome outcome = run(csv, "classify --target group --method svm --permutations 0 --json");
        assertThat(outcome.json("nested")).containsEntry("features", List.of("acw.frontal.e_s", "acw.occipital.e_s"));
        assertThat(number(outcome.json("nested"), "balanced_accuracy")).isGreaterThan(0.85);
        assertThat(outcome.json()).containsEntry("p_value", null);
        assertThat((String) outcome.json().get("methods")).contains("frontal and occipital values as separate rows");
    }

    @Test
    void aModelThatDidNotBeatChanceIsInstalledOnlyOnRequestAndSaysSo() throws IOException {
        Path table = Files.writeString(folder.resolve("noise.csv"), Cohorts.noise(16, 2, 3, 0, 1));
        Path model = folder.resolve("luck.tflite");
        Cli cli = new Cli(folder.resolve("store"));
        cli.run("model", "train", "cohort", "--table", table, "--target", "group", "--permutations", 40, "--out", model)
                .succeeded();
        Outcome refused = cli.run("model", "install", model);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--allow-chance");
        cli.run("model", "install", "--allow-chance", model).succeeded();
        assertThat(cli.run("model", "list").out()).containsIgnoringCase("chance");
        assertThat(cli.run("model", "show", "group").out()).contains("DID NOT BEAT CHANCE");
    }

    private Outcome run(String csv, String command) throws IOException {
        Path table = Files.writeString(folder.resolve("data.csv"), csv);
        return new Cli(folder.resolve("store"))
                .run(Stream.concat(Stream.of(("cohort " + command + " --table").split(" ")), Stream.of(table))
                        .toArray());
    }
}
