package vigil.cli.cohort;

import picocli.CommandLine.Command;
import vigil.cli.intervention.CohortInterventionCommand;
import vigil.cli.prognosis.CohortPrognosisCommand;

/** The group of commands on many patients. */
@Command(
        name = "cohort",
        description = "Analyse many patients, from the store or from a table.",
        subcommands = {
            TableCommand.class,
            CompareCommand.class,
            CorrelateCommand.class,
            SplitCommand.class,
            MediateCommand.class,
            ClassifyCommand.class,
            CohortPrognosisCommand.class,
            CohortInterventionCommand.class,
            SimulateCommand.class,
        },
        footer = {
            "",
            "Examples:",
            "  vigil cohort table --out cohort.csv",
            "  vigil cohort compare --by state",
            "  vigil cohort classify --table cohort.csv --target outcome"
        })
public final class CohortCommand {}
