package vigil.cli.clinical;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.cli.files.SampleFiles;
import vigil.fixtures.Outcome;

class ClinicalCommandsTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void useAnEmptyDataFolder() {
        cli = new Cli(folder.resolve("data"));
    }

    private void assertRefused(String cause, Object... args) {
        Outcome outcome = cli.run(args);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
    }

    @Test
    void scoringGivesTotalAndDiagnosisFlagsAWrongTotalAndStoresNothing() {
        assertThat(cli.run("crsr", "score", "1-3-2-1-0-1", "--json").json())
                .containsEntry("total", 8)
                .containsEntry("diagnosis", "MCS-");
        assertThat(cli.run("crsr", "score", "1-3-2-1-0-1", "--total", 9)
                        .succeeded()
                        .err())
                .contains("given as 9", "add up to 8");
        assertRefused("auditory score must be 0 to 4", "crsr", "score", "5-0-2-1-0-2");
        assertRefused("total must be 0 to 23", "crsr", "add", "P01", "1-0-2-1-0-2", "--total", 24);
        assertThat(cli.run("patient", "list", "--json").jsonList()).isEmpty();
        assertThat(cli.dataFolder()).doesNotExist();
    }

    @Test
    void aFieldChangesOnlyByACorrectionWhichKeepsItsHistory() {
        cli.run("patient", "add", "P01", "--age", 54, "--sex", "F", "--outcome", "died", "--set", "GCS=6")
                .succeeded();
        assertRefused("already has age '54'", "patient", "add", "p01", "--age", 45);
        assertRefused("0 to 125", "patient", "correct", "P01", "--age", 450);
        assertRefused("study code only", "patient", "correct", "P01", "--set", "name=Anna");
        assertRefused("no patient 'P02'", "patient", "correct", "P02", "--age", 45);
        cli.run("patient", "correct", "P01", "--age", 45, "--clear", "outcome", "--reason", "swapped")
                .succeeded();

        assertThat(cli.run("patient", "show", "P01", "--json").json("fields"))
                .containsExactly(entry("age", 45), entry("sex", "female"), entry("gcs", "6"));
        assertThat(cli.run("patient", "show", "P01").out())
                .containsPattern("age +1 +54")
                .containsPattern("age +2 +45 .* swapped")
                .contains("died", "(withdrawn)");
    }

    @Test
    void aScoreIsCorrectedMovedAndWithdrawnWithItsHistory() {
        cli.run("crsr", "add", "P01", "1-0-2-1-0-2", "--date", "2025-04-03").succeeded();
        cli.run("crsr", "add", "P01", "3-3-2-1-0-2", "--date", "2025-04-03 16:00")
                .succeeded();
        assertRefused("crsr correct", "crsr", "add", "P01", "1-3-2-1-0-2", "--date", "3 April 2025");
        assertRefused("ambiguous", "crsr", "add", "P01", "1-3-2-1-0-2", "--date", "03/04/2025");
        cli.run("crsr", "correct", "P01", "2025-04-03", "1-3-2-1-0-2").succeeded();
        assertRefused("already has a score", "crsr", "correct", "P01", "2025-04-03", "--set-date", "2025-04-03 16:00");
        cli.run("crsr", "correct", "P01", "2025-04-03", "--set-date", "2025-03-04")
                .succeeded();
        cli.run("crsr", "correct", "P01", "2025-04-03", "--withdraw").succeeded();

        assertThat(cli.run("crsr", "list", "--json").jsonList())
                .singleElement()
                .satisfies(score ->
                        assertThat(score).containsEntry("date", "2025-03-04").containsEntry("diagnosis", "MCS-"));
        assertThat(cli.run("patient", "show", "P01", "--history").out())
                .contains("1-0-2-1-0-2", "3-3-2-1-0-2", "was 2025-04-03");
    }

    @Test
    void theReportPlotsScoresAndMarkersAndErasingRemovesItWithAllElse() throws IOException {
        Path sheet = Files.writeString(folder.resolve("scores.csv"), """
                patient,date,crsr,aetiology
                ZQ77,2025-04-03,1-0-2-1-0-2,<b>anoxic</b>
                ZQ77,2025-05-02,3-3-2-1-0-2,
                P02,2025-04-03,1-0-2-1-0-2,
                """);
        cli.run("crsr", "import", sheet).succeeded();
        cli.run(
                        "import",
                        SampleFiles.bdf(folder.resolve("a.bdf"), 40, 1, LocalDateTime.of(2025, 5, 1, 9, 0)),
                        "--patient",
                        "ZQ77")
                .succeeded();
        Path report = Path.of((String) cli.run("patient", "report", "ZQ77", "--clean", "none", "--json")
                .json()
                .get("report"));
        assertThat(report)
                .content(UTF_8)
                .contains(
                        "The latest CRS-R was 11 of 23",
                        "Days from 2025-04-03",
                        "spectrum.Pz.alpha",
                        "MCS+, 11",
                        "&lt;b&gt;anoxic");
        assertRefused(
                "spectrum.Pz.nonsense",
                "patient",
                "report",
                "ZQ77",
                "--clean",
                "none",
                "--markers",
                "spectrum.Pz.nonsense");

        assertRefused("ZQ77 with 1 recording, 2 CRS-R scores", "patient", "erase", "ZQ77");
        cli.run("patient", "erase", "ZQ77", "--yes").succeeded();
        assertThat(cli.run("crsr", "import", sheet).succeeded().err()).contains("Row 2 was left out");
        assertThat(cli.run("patient", "list", "--json").jsonList())
                .extracting(patient -> patient.get("patient"))
                .containsExactly("P02");
        assertThat(report).doesNotExist();
        assertThat(cli.dataFolder().resolve("vigil.db")).content(ISO_8859_1).doesNotContain("ZQ77", "anoxic");
    }
}
