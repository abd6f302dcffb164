package vigil.cli.intervention;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.results.OutputOptions;
import vigil.cohort.table.Condition;
import vigil.cohort.table.TableFile;
import vigil.dsp.UnusableInputException;
import vigil.intervention.StoredInterventions.Settings;
import vigil.intervention.group.InterventionCohort;
import vigil.intervention.group.StoredPatients;
import vigil.report.intervention.CohortResults;
import vigil.store.Store;

/** Tests the patients' intervention results together. */
@Command(
        name = "intervention",
        description = "Test across patients which bands changed with a treatment, and whether that follows the CRS-R.",
        footer = {
            "",
            "First run 'vigil intervention' on each patient's stored recordings. Nothing is trained here.",
            "The two days before the treatment are analysed in the same way, as a control.",
            "",
            "Examples:",
            "  vigil cohort intervention",
            "  vigil cohort intervention --where aetiology=traumatic --report tdcs",
            "  vigil cohort intervention --table tdcs/data.csv"
        })
public final class CohortInterventionCommand extends BaseCommand {
    @Option(
            names = "--table",
            paramLabel = "FILE.csv",
            description =
                    "Use this table instead of the store: one row a patient, with the columns of a report's data.csv.")
    private @Nullable Path file;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Use only these patients. Also A,B for either, and !=, <, <=, >, >=. Repeat it for 'and'.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--epochs",
            paramLabel = "N",
            description = "Use the results with this many passes (default: the settings that most patients have).")
    private @Nullable Integer passes;

    @Option(names = "--clean", paramLabel = "standard|none", description = "Use the results with this cleaning.")
    private @Nullable String clean;

    @Mixin
    private OutputOptions output;

    @Override
    protected int run() throws IOException {
        output.check();
        List<Condition> conditions = where.stream().map(Condition::parse).toList();
        output.deliver(CohortResults.of(open().where(conditions)), console(), dataFolder());
        return DONE;
    }

    private InterventionCohort open() throws IOException {
        if (file == null) {
            try (Store store = Store.openIfPresent(dataFolder())) {
                return StoredPatients.of(store, this::isWanted);
            }
        } else if (passes != null || clean != null) {
            throw new UnusableInputException(
                    "--epochs and --clean choose among stored results. Leave them out with --table.");
        }
        return InterventionCohort.ofTable(TableFile.read(file), "the table " + file.getFileName());
    }

    private boolean isWanted(Settings settings) {
        return (passes == null || passes == settings.passes())
                && (clean == null || clean.equalsIgnoreCase(settings.clean()));
    }
}
