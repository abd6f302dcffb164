package vigil.cli.kit;

import picocli.CommandLine.Option;

/** The {@code --json} option, as a mixin. */
public final class JsonOption {
    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean wanted;

    public boolean wanted() {
        return wanted;
    }
}
