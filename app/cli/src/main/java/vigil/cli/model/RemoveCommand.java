package vigil.cli.model;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.models.library.ModelLibrary;

/** Removes an installed model. */
@Command(
        name = "remove",
        description = "Remove an installed model. Results that it gave stay in the store.",
        footer = {"", "Examples:", "  vigil model remove outcome"})
final class RemoveCommand extends BaseCommand {
    @Parameters(paramLabel = "NAME", description = "As 'vigil model list' gives it.")
    private String name;

    @Override
    protected int run() throws IOException {
        ModelLibrary library = new ModelLibrary(dataFolder());
        library.remove(name);
        console()
                .print("Removed " + name
                        + (library.names().contains(name) ? "; the shipped one is in use again." : "."));
        return DONE;
    }
}
