package vigil.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Groups;
import vigil.cohort.rows.Repeats;
import vigil.report.cohort.Results;

/** Compares markers between groups. */
@Command(
        name = "compare",
        description = {
            "Compare markers between groups, with effect sizes and adjusted p-values.",
            "Patients who are in every group are paired; otherwise each counts once."
        },
        footer = {
            "",
            "Examples:",
            "  vigil cohort compare --by state --groups UWS,MCS",
            "  vigil cohort compare --by outcome --markers age,sex,crsr_total",
            "  vigil cohort compare --table cohort.csv --by state --where peak.occipital.band=theta"
        })
final class CompareCommand extends AnalysisCommand {
    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            required = true,
            description = "The column that names each row's group.")
    private String by;

    @Option(names = "--groups", split = ",", paramLabel = "GROUP", description = "Only these groups, in this order.")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = "--paired",
            negatable = true,
            description = "Insist on pairs within patients, or on one row a patient.")
    private @Nullable Boolean paired;

    @Mixin
    private TestOptions tests;

    @Override
    Results analyse(Cohort cohort, Repeats rule) {
        return tests.compare(Groups.forTest(cohort, new Groups.Request(by, groups, rule), paired), by);
    }
}
