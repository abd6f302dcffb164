package vigil.cli.cohort;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.SeedOption;
import vigil.cohort.analysis.Pathway;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.dsp.UnusableInputException;
import vigil.report.cohort.MediationResults;
import vigil.report.cohort.Results;

/** Fits X → M → Y. */
@Command(
        name = "mediate",
        description = "Estimate how much of X's effect on Y runs through M, over one row a patient.",
        footer = {
            "",
            "Examples:",
            "  vigil cohort mediate --x peak.occipital.frequency_hz --m acw.occipital.zero_s --y crsr_total"
        })
final class MediateCommand extends AnalysisCommand {
    private static final int FEWEST_DRAWS = 100;
    private static final int MOST_DRAWS = 1_000_000;

    @Option(
            names = {"--x", "--cause"},
            paramLabel = "COLUMN",
            required = true,
            description = "The supposed cause.")
    private String cause;

    @Option(
            names = {"--m", "--mediator"},
            paramLabel = "COLUMN",
            required = true,
            description = "The mediator.")
    private String mediator;

    @Option(
            names = {"--y", "--outcome"},
            paramLabel = "COLUMN",
            required = true,
            description = "The outcome.")
    private String outcome;

    @Option(names = "--ordinal", description = "Take the outcome as only ordered, as a CRS-R score always is.")
    private boolean ordinal;

    @Option(
            names = "--draws",
            paramLabel = "N",
            defaultValue = "5000",
            description = "Bootstrap draws (default: ${DEFAULT-VALUE}).")
    private int draws;

    @Mixin
    private SeedOption seed;

    @Override
    Results analyse(Cohort cohort, Repeats rule) {
        if (draws < FEWEST_DRAWS || draws > MOST_DRAWS) {
            throw new UnusableInputException(
                    "--draws must be from " + FEWEST_DRAWS + " to " + MOST_DRAWS + ", not " + draws + ".");
        }
        Pathway.Request request = new Pathway.Request(cause, mediator, outcome, ordinal, draws, seed.value());
        return MediationResults.of(showing("Bootstrap", progress -> Pathway.of(cohort, request, rule, progress)));
    }
}
