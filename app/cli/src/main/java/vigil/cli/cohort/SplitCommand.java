package vigil.cli.cohort;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cohort.analysis.Split;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.report.cohort.Results;

/** Cuts patients into groups by a marker, and compares those. */
@Command(
        name = "split",
        description = "Split patients into tertiles or halves of a column, then compare markers between those.",
        footer = {
            "",
            "Examples:",
            "  vigil cohort split --by peak.occipital.frequency_hz --markers acw,crsr_total",
            "  vigil cohort split --table cohort.csv --by age --into halves"
        })
final class SplitCommand extends AnalysisCommand {
    @Option(names = "--by", paramLabel = "COLUMN", required = true, description = "The numbers to split by.")
    private String by;

    @Option(names = "--into", paramLabel = "tertiles|halves", description = "How many parts (default: tertiles).")
    private Split into = Split.TERTILES;

    @Mixin
    private TestOptions tests;

    @Override
    Results analyse(Cohort cohort, Repeats rule) {
        return tests.compare(into.of(cohort, by, rule), by);
    }
}
