package vigil.cli.cohort;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cohort.analysis.Comparison;
import vigil.cohort.rows.Groups;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Markers;
import vigil.report.cohort.ComparisonResults;
import vigil.report.cohort.Results;
import vigil.stats.GroupTest;

/** Which columns to compare and by which tests, as a mixin. */
final class TestOptions {
    @Mixin
    private MarkersOption markers;

    @Option(
            names = "--test",
            paramLabel = "normality|welch|means|ranks",
            description = "Choose by normality (the default), the same with Welch's t test, or always means or ranks.")
    private GroupTest.Rule rule = GroupTest.Rule.NORMALITY;

    /** The column that made the groups is never tested between them. */
    Results compare(Groups groups, String origin) {
        CohortTable table = groups.cohort().table();
        List<String> taken = Stream.of(table.column(origin).name(), groups.column())
                .distinct()
                .toList();
        return ComparisonResults.of(Comparison.of(groups, Markers.choose(table, markers.patterns(), taken), rule));
    }
}
