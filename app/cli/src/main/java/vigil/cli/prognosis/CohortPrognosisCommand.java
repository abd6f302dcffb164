package vigil.cli.prognosis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.analysis.Sources;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.ProgressLine;
import vigil.cli.options.CleaningOptions;
import vigil.cli.results.OutputOptions;
import vigil.cohort.prognosis.Enrolment;
import vigil.cohort.prognosis.Labelling;
import vigil.cohort.prognosis.Roster;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.ReviewFlags;
import vigil.cohort.stored.StoredCohort;
import vigil.cohort.table.Condition;
import vigil.cohort.table.TableFile;
import vigil.dsp.clean.CleaningSettings;
import vigil.formats.reading.ReadOptions;
import vigil.models.prognosis.compare.Contest;
import vigil.report.cohort.Results;
import vigil.report.prognosis.PrognosisResults;

/** The comparison of Li et al. (2024) on a site's own cohort. */
@Command(
        name = "prognosis",
        description = {
            "Find out how well a P300 task and a resting recording together predict the outcome (Li et al. 2024).",
            "Quote the leading band and method. The best row of the table is partly the luckiest."
        },
        footer = {
            "",
            "Examples:",
            "  vigil --data practice cohort simulate --prognosis --patients 22",
            "  vigil --data practice cohort prognosis --export prognosis.tflite",
            "  vigil cohort prognosis --outcome outcome --bands alpha --methods sccnn,lda",
            "  vigil cohort prognosis --table files.csv --outcome improved --target-event 2 --nontarget-event 1"
        })
public final class CohortPrognosisCommand extends BaseCommand {
    @Option(
            names = "--table",
            paramLabel = "FILE.csv",
            description = "Use this table instead of the store: one row a recording, with 'patient', and 'file' or"
                    + " 'recording'.")
    private @Nullable Path table;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description =
                    "Use only these rows, by clinical columns or review_flag. Also A,B for either, and !=, <, <=, >, >=.")
    private List<String> where = new ArrayList<>();

    @Mixin
    private OutcomeOptions outcome;

    @Mixin
    private DesignOptions design;

    @Mixin
    private ExportOptions export;

    @Mixin
    private RoleOptions roles;

    @Mixin
    private CleaningOptions cleaning;

    @Mixin
    private OutputOptions output;

    @Override
    protected int run() throws IOException {
        output.check();
        export.check(design.value());
        // The seed is the study's, so that another one changes the folds and not the samples.
        CleaningSettings settings = cleaning.settings(CleaningSettings.STANDARD.seed());
        Enrolment enrolment = enrol(settings);
        Contest contest = showing("Training", progress -> Contest.of(enrolment.study(), enrolment.design(), progress));
        Results results = PrognosisResults.of(enrolment, contest, settings);
        Optional<String> exported;
        try {
            exported = export.write(enrolment, contest, settings, results);
        } finally { // a failed export must not cost the comparison
            output.deliver(results, console(), dataFolder());
        }
        exported.ifPresent(console()::note);
        return DONE;
    }

    private Enrolment enrol(CleaningSettings settings) throws IOException {
        List<Condition> conditions = where.stream().map(Condition::parse).toList();
        try (Sources sources = new Sources(dataFolder(), ReadOptions.NONE);
                ProgressLine progress = console().progress("Reading recordings")) {
            Cohort all = table == null
                    ? StoredCohort.withoutMarkers(sources.store())
                    : Cohort.of(TableFile.read(table), "the table " + table.getFileName());
            Cohort cohort = all.where(conditions.stream()
                    .filter(one -> !ReviewFlags.isOnFlags(one))
                    .toList());
            Roster roster = new Roster(cohort, sources, table == null ? dataFolder() : table.resolveSibling(""));
            Labelling labelling = outcome.value(cohort, sources.store());
            return Enrolment.of(
                    roster,
                    new Enrolment.Terms(roles.value(), labelling, settings, design.value()),
                    conditions.stream().filter(ReviewFlags::isOnFlags).toList(),
                    progress);
        }
    }
}
