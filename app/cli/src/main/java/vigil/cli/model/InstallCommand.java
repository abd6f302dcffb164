package vigil.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;

/** Installs a model. */
@Command(
        name = "install",
        description = {
            "Check a model against its card, try it in a separate process, and add it to the data folder.",
            "Analyses and recordings then run it. It replaces a model of the same name."
        },
        footer = {"", "Examples:", "  vigil model install outcome.tflite"})
final class InstallCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "A .tflite file with its card (.json) beside it.")
    private Path path;

    @Option(names = "--allow-chance", description = "Install it even if its card says that it does not beat chance.")
    private boolean allowChance;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        ModelFile file = ModelFile.read(path);
        ModelLibrary library = new ModelLibrary(dataFolder());
        String name = file.card().name();
        if (file.card().atChance() && !allowChance) {
            throw new UnusableInputException(
                    "On held-out data " + name
                            + " did no better than chance, so its output means nothing. Train it on more data, or add --allow-chance.");
        }
        boolean replaces = library.names().contains(name);
        boolean changed = library.install(file);
        String text = changed
                ? "Installed " + name + (replaces ? " in place of the earlier model of that name." : ".")
                : name + " is installed already.";
        json.print(Json.object("changed", changed, "name", name, "sha256", file.sha256()), text, console());
        if (file.card().simulated()) {
            console().warn(name + " was trained on simulated data.");
        }
        return DONE;
    }
}
