package vigil.cli.cohort;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cohort.analysis.Correlations;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.report.cohort.CorrelationResults;
import vigil.report.cohort.Results;
import vigil.stats.Correlation;

/** Correlates markers with one column. */
@Command(
        name = "correlate",
        description = "Correlate markers with a column, over one row a patient.",
        footer = {
            "",
            "Examples:",
            "  vigil cohort correlate --with crsr_total",
            "  vigil cohort correlate --table cohort.csv --with age --markers spectrum.Pz"
        })
final class CorrelateCommand extends AnalysisCommand {
    @Option(names = "--with", paramLabel = "COLUMN", required = true, description = "The column to correlate with.")
    private String with;

    @Mixin
    private MarkersOption markers;

    @Option(
            names = "--method",
            paramLabel = "pearson|spearman",
            description = "Default: Pearson if both sides are normal. With the CRS-R it is always Spearman.")
    private Correlation.@Nullable Method method;

    @Override
    Results analyse(Cohort cohort, Repeats rule) {
        return CorrelationResults.of(Correlations.of(cohort, with, markers.patterns(), rule, method));
    }
}
