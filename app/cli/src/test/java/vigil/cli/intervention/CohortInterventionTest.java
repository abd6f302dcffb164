package vigil.cli.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vigil.cli.intervention.Days.at;
import static vigil.cli.intervention.Days.number;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.cli.Discontinuous;
import vigil.drivers.scalp.Brain;
import vigil.dsp.Progress;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Outcome;
import vigil.store.Result;
import vigil.store.Store;

class CohortInterventionTest {
    private static final String TABLE = """
            patient,crsr_improvement,relevance.delta,relevance.theta,relevance.low_alpha,relevance.high_alpha
            P1,0,4.04,-2.56,0.92,-0.57
            P2,-1,1.55,-0.22,-1.52,-0.23
            P3,0.5,0.83,3.32,1.28,-0.15
            P4,1,1.12,-0.67,0.54,0.01
            P5,2,1.28,-0.24,3.66,0.6
            P6,2.5,0.52,1.55,3.8,0.49
            P7,3,0.02,0.54,5.74,0.93
            P8,4,-0.64,1.0,4.01,1.31
            P9,6,-0.72,0.58,7.19,3.07
            """;

    @TempDir
    static Path folder;

    private static Cli cli;
    private static int days;

    /** Each number is the motor score on that day; a negative one is a day without an examination. */
    @BeforeAll
    static void analyseFivePatients() {
        cli = new Cli(folder.resolve("data"));
        analyse("A", 2, Days.WITH_ALPHA, 1, 2, 4, 5);
        analyse("B", 2, Days.WITH_ALPHA, 2, 2, 3, -1);
        analyse("C", 2, Days.PATIENT, 3, 2, 2, 1);
        analyse("D", 2, Days.PATIENT, 2, -1);
        analyse("E", 1, Days.PATIENT, 2, 3);
    }

    @Test
    void theTestsAgreeWithSciPy() throws IOException {
        Map<String, Object> json = run("--table", Files.writeString(folder.resolve("table.csv"), TABLE))
                .succeeded()
                .json();

        assertTest(test(json, "all", "with_improvement", "delta"), -0.7947798626, 0.0104790609, 0.0139720812);
        assertTest(test(json, "improvers", "against_zero", "high_alpha"), 2, 0.046875, 0.09375);
        assertTest(
                test(json, "improvers", "between_bands", "delta theta low_alpha high_alpha"),
                8.3142857143,
                0.0399438789,
                0.0399438789);
        assertTest(test(json, "improvers", "band_pair", "theta low_alpha"), 2, 0.046875, 0.09375);
        assertThat(at(json, "treatment.others")).isEqualTo(List.of("P1", "P2"));
    }

    @Test
    void improvementComesFromTheScoresOfTheAnalysedRecordings() {
        Outcome outcome = run().succeeded();
        Map<String, Object> json = outcome.json();

        assertThat(at(json, "treatment.improvers")).isEqualTo(List.of("A", "B"));
        assertThat(at(json, "treatment.others")).isEqualTo(List.of("C"));
        assertThat(at(json, "untreated.improvers")).isEqualTo(List.of("A"));
        assertThat(at(json, "untreated.others")).isEqualTo(List.of("B", "C"));
        assertThat(outcome.err()).contains("not known for D", "other settings: E", "no Wilcoxon test can reach 0.05");
        assertThat(contentOf(page(json).toFile(), StandardCharsets.UTF_8))
                .contains("A (3.0)", "B (1.0)", "C (0.0)", "D (?)");
        assertThat(page(json).resolveSibling("untreated-relevance-by-patient.svg"))
                .exists();
    }

    @Test
    void patientsAreCountedAndThePublishedCountOfFoldsStandsBeside() {
        Map<?, ?> test = test(run().succeeded().json(), "improvers", "against_zero", "low_alpha");

        assertThat(number(test, "n")).isEqualTo(2);
        assertThat(number(test, "p_value")).isEqualTo(2.0 / 4);
        assertThat(number(test, "published_p_value")).isLessThan(0.05);
    }

    @Test
    void theReportsTableRepeatsItsTests() {
        Map<String, Object> stored = run().succeeded().json();
        Map<String, Object> again = run("--table", page(stored).resolveSibling("data.csv"))
                .succeeded()
                .json();

        assertThat(number(test(again, "all", "with_improvement", "theta"), "statistic"))
                .isCloseTo(
                        number(test(stored, "all", "with_improvement", "theta"), "statistic"), withinPercentage(0.01));
        assertThat(again).containsEntry("simulated", true);
    }

    @Test
    void whatCannotBeTestedIsRefusedOrLeftOutWithTheReason() throws IOException {
        assertRefused(new Cli(folder.resolve("empty")).run("cohort", "intervention"), "no stored intervention result");
        assertRefused(run("--epochs", 1), "only that of E");
        assertRefused(run("--epochs", 150), "--clean none --epochs 2");
        assertRefused(
                run("--table", Files.writeString(folder.resolve("twice.csv"), TABLE.replace("P2", "P1"))),
                "one row a patient");
        assertRefused(
                run("--table", Files.writeString(folder.resolve("slip.csv"), TABLE.replace("4.04", "4.o4"))), "4.o4");
        assertThat(run("--where", "patient=A,C").succeeded().json("unavailable"))
                .containsKeys("treatment.with_improvement", "treatment.others");
    }

    @Test
    void oldResultsServeWithAWarningUntilTwoPatientsHaveNewOnes() {
        Cli other = new Cli(folder.resolve("upgraded"));
        try (Store from = Store.open(cli.dataFolder());
                Store to = Store.open(other.dataFolder())) {
            for (String code : List.of("A", "B", "C")) {
                String json =
                        from.results().ofPatient(code, "intervention").get(0).json();
                to.results()
                        .save(Result.ofPatient(code, "intervention", "{\"clean\":\"none\",\"epochs\":2}", "", json));
            }
            to.results().save(from.results().ofPatient("A", "intervention").get(0));
            Outcome old = other.run("cohort", "intervention", "--json");
            assertThat(old.json()).containsEntry("patients", 3);
            assertThat(old.err()).contains("old method 1");

            to.results().save(from.results().ofPatient("B", "intervention").get(0));
            Outcome renewed = other.run("cohort", "intervention", "--json");
            assertThat(renewed.json()).containsEntry("patients", 2);
            assertThat(renewed.err()).contains("by the old method: C").doesNotContain("old method 1");
        }
    }

    @Test
    void aFlaggedPatientIsCountedAndTheirModelLearnsOnlyFromMoreThanAStray() {
        Cli ward = new Cli(folder.resolve("ward"));
        assertThat(departuresOfAModel(ward, "F", true, false, false)).isEqualTo(List.of());
        assertThat(departuresOfAModel(ward, "G", true, true, false)).isEqualTo(List.of("not_continuous"));
        departuresOfAModel(ward, "H", false, false);
        departuresOfAModel(ward, "I", false, false);

        assertThat(ward.run("cohort", "intervention").err()).contains("2 of 4 patients (F, G)", "--where review_flag=");
        assertThat(ward.run("cohort", "intervention", "--json", "--where", "review_flag!=not_continuous")
                        .json())
                .containsEntry("patients", 2);
    }

    /** The last day is the one after the treatment. */
    private static Object departuresOfAModel(Cli ward, String patient, boolean... discontinuous) {
        Path model = folder.resolve(patient + ".tflite");
        List<Object> args = new ArrayList<>(
                List.of("intervention", "--json", "--clean", "none", "--epochs", 1, "--save-model", model));
        try (Store store = Store.open(ward.dataFolder())) {
            for (int day = 0; day < discontinuous.length; day++) {
                Recording signal = Days.recording(Days.PATIENT, 32, 100L * patient.charAt(0) + day);
                store.recordings()
                        .importFrom(
                                discontinuous[day] ? Discontinuous.of(signal) : signal,
                                patient,
                                "",
                                "made",
                                Progress.NONE);
                args.add(day == discontinuous.length - 1 ? "--after" : "--before");
                args.add(store.recordings().ofPatient(patient).get(day).id());
            }
        }
        Object warnings = ward.run(args.toArray()).succeeded().json().get("warnings");
        assertThat(warnings.toString().contains("not continuous")).isEqualTo(discontinuous[0]);
        return ward.run("model", "show", model, "--json").json("settings").get("departures");
    }

    private static void analyse(String patient, int passes, Brain after, int... motorScores) {
        List<Object> args = new ArrayList<>(List.of("intervention", "--clean", "none", "--epochs", passes));
        for (int day = 0; day < motorScores.length; day++) {
            boolean treated = day >= motorScores.length / 2;
            String label = "day" + day;
            Path file =
                    Days.write(folder.resolve("day.bdf"), Days.recording(treated ? after : Days.PATIENT, 32, ++days));
            cli.run("import", file, "--patient", patient, "--label", label).succeeded();
            if (motorScores[day] >= 0) {
                cli.run(
                                "crsr",
                                "add",
                                patient,
                                "1-1-" + motorScores[day] + "-1-0-1",
                                "--label",
                                label,
                                "--date",
                                "2020-0" + (day + 1) + "-01")
                        .succeeded();
            }
            args.addAll(List.of(treated ? "--after" : "--before", id(patient, label)));
        }
        cli.run(args.toArray()).succeeded();
    }

    private static String id(String patient, String label) {
        try (Store store = Store.open(cli.dataFolder())) {
            return store.recordings().ofPatient(patient).stream()
                    .filter(one -> one.label().equals(label))
                    .findAny()
                    .orElseThrow()
                    .id();
        }
    }

    private static Outcome run(Object... options) {
        List<Object> args = new ArrayList<>(List.of("cohort", "intervention", "--json"));
        args.addAll(List.of(options));
        return cli.run(args.toArray());
    }

    private static Map<?, ?> test(Map<String, Object> json, String group, String question, String bands) {
        return ((List<?>) json.get("tests"))
                .stream()
                        .<Map<?, ?>>map(test -> (Map<?, ?>) test)
                        .filter(test -> List.of("treatment", group, question, bands)
                                .equals(List.of(
                                        test.get("period"),
                                        test.get("group"),
                                        test.get("question"),
                                        test.get("bands"))))
                        .findAny()
                        .orElseThrow();
    }

    private static Path page(Map<String, Object> json) {
        return Path.of((String) json.get("report"));
    }

    private static void assertTest(Map<?, ?> test, double statistic, double pValue, double pAdjusted) {
        assertThat(number(test, "statistic")).isCloseTo(statistic, withinPercentage(1e-5));
        assertThat(number(test, "p_value")).isCloseTo(pValue, withinPercentage(1e-5));
        assertThat(number(test, "p_adjusted")).isCloseTo(pAdjusted, withinPercentage(1e-5));
    }

    private static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(reason);
    }
}
