package vigil.cli.cohort;

import java.io.IOException;
import picocli.CommandLine.Mixin;
import vigil.cli.kit.BaseCommand;
import vigil.cli.results.OutputOptions;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.report.cohort.Results;

/** What the analyses share: choosing rows, writing the report, and printing. */
abstract class AnalysisCommand extends BaseCommand {
    @Mixin
    private SourceOptions source;

    @Mixin
    private RepeatsOption repeats;

    @Mixin
    private OutputOptions output;

    abstract Results analyse(Cohort cohort, Repeats rule);

    @Override
    protected final int run() throws IOException {
        output.check();
        output.deliver(analyse(source.open(console(), dataFolder()), repeats.value()), console(), dataFolder());
        return DONE;
    }
}
