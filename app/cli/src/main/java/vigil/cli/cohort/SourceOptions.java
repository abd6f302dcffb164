package vigil.cli.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.analysis.AnalysisSettings;
import vigil.cli.kit.Console;
import vigil.cli.kit.ProgressLine;
import vigil.cli.options.CleaningOptions;
import vigil.cohort.rows.Cautions;
import vigil.cohort.rows.Cohort;
import vigil.cohort.stored.StoredCohort;
import vigil.cohort.table.Condition;
import vigil.cohort.table.TableFile;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.store.Store;

/** Where a cohort comes from and which of its rows count, as a mixin. */
public final class SourceOptions {
    private static final long USUAL_SEED = CleaningSettings.STANDARD.seed();

    @Option(
            names = "--table",
            paramLabel = "FILE.csv",
            description = "Use this table instead of the store: one row a recording, with a 'patient' column.")
    private @Nullable Path file;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Use only these rows. Also A,B for either, and !=, <, <=, >, >=. Repeat it for 'and'.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--exclude-high-beta", description = "Leave out recordings with outlying beta, as muscle.")
    private boolean excludeHighBeta;

    @Mixin
    private CleaningOptions cleaning;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "FAMILY",
            description = "From the store, compute and use only these marker families.")
    private List<String> only = new ArrayList<>();

    /** For a table, how its markers are said to have been made. */
    public CleaningSettings cleaning() {
        return cleaning.settings(USUAL_SEED);
    }

    /** Stored markers are those of the usual seed, so that another seed for the statistics does not compute them anew. */
    public Cohort open(Console console, Path dataFolder) throws IOException {
        return open(console, dataFolder, USUAL_SEED);
    }

    Cohort open(Console console, Path dataFolder, long markerSeed) throws IOException {
        List<Condition> conditions = where.stream().map(Condition::parse).toList();
        if (file != null) {
            if (!only.isEmpty()) {
                throw new UnusableInputException("--only is for the store. Choose a table's columns with --markers.");
            }
            Cohort all = Cohort.of(Cautions.completed(TableFile.read(file)), "the table " + file.getFileName());
            return Cautions.review(all.where(conditions), excludeHighBeta);
        }
        AnalysisSettings settings = new AnalysisSettings(cleaning.settings(markerSeed), only);
        try (Store store = Store.openIfPresent(dataFolder);
                ProgressLine progress = console.progress("Analysing recordings")) {
            return Cautions.review(StoredCohort.of(store, settings, conditions, progress), excludeHighBeta);
        }
    }

    boolean reads(Path other) throws IOException {
        return file != null && Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other);
    }
}
