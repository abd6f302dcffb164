package vigil.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.cohort.ClassifierOptions;
import vigil.cli.cohort.RepeatsOption;
import vigil.cli.cohort.SourceOptions;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cohort.analysis.Recipe;
import vigil.cohort.analysis.TrainedModel;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Groups;

/** Makes a site's own model. */
@Command(
        name = "cohort",
        description = {
            "Turn a cohort classifier into a model, from the store or a table.",
            "It takes the options of 'vigil cohort classify', and is always a linear SVM."
        },
        footer = {
            "",
            "Examples:",
            "  vigil model train cohort --target outcome",
            "  vigil model train cohort --table cohort.csv --target state --groups UWS,MCS --out state.tflite"
        })
final class TrainCohortCommand extends BaseCommand {
    @Mixin
    private SourceOptions source;

    @Mixin
    private ClassifierOptions classifier;

    @Mixin
    private RepeatsOption repeats;

    @Option(names = "--name", paramLabel = "NAME", description = "The model's name (default: the target's).")
    private @Nullable String name;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write it; the card goes beside it (default: NAME.tflite).")
    private @Nullable Path out;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        Groups.Request request = classifier.request(repeats.value());
        Recipe recipe = classifier.recipe();
        String chosen = name == null ? request.column().replaceAll("[^A-Za-z0-9_-]+", "_") : name;
        Cohort cohort = source.open(console(), dataFolder());
        TrainedModel model;
        try (ProgressLine progress = console().progress("Permutations")) {
            model = TrainedModel.of(chosen, cohort, request, recipe, source.cleaning(), progress);
        }
        Path written = model.file().write(out == null ? Path.of(chosen) : out);
        model.warnings().forEach(console()::warn);
        CardText.printTrained(model.file(), written, json.wanted(), console());
        return DONE;
    }
}
