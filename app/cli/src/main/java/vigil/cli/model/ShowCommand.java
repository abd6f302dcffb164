package vigil.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;

/** Prints a card. */
@Command(
        name = "show",
        description = "Print a model's card: inputs, training data, held-out scores and limits.",
        footer = {
            "",
            "Examples:",
            "  vigil model show wakefulness",
            "  vigil model show outcome.tflite --json",
            "  vigil model show wakefulness --out copy.tflite"
        })
final class ShowCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = "A model's name, or a .tflite file with its card beside it.")
    private String model;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the model as FILE.tflite, with its card.")
    private @Nullable Path out;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        ModelFile file =
                ModelCard.isName(model) ? new ModelLibrary(dataFolder()).get(model) : ModelFile.read(Path.of(model));
        if (out != null) {
            console().note("Wrote " + file.write(out) + " and its card.");
        }
        CardText.print(file, json.wanted(), console());
        return DONE;
    }
}
