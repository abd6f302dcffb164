package vigil.cli.kit;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import vigil.store.Store;

/** The options that every command takes. */
@Command(
        name = "vigil",
        description = {
            "Records and analyses bedside EEG for research on disorders of consciousness. Not a medical device.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  vigil demo",
            "  vigil analyze recording.edf --report report.html",
            "  vigil record --help",
            "",
            "Exit status: 0 done, 1 failed, 2 bad usage or unusable input."
        })
public final class RootCommand {
    private final Console console;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The data folder (default: $VIGIL_DATA, else ~/.local/share/vigil).")
    private @Nullable Path data;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Add the stack trace to an error.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    public RootCommand(Console console) {
        this.console = console;
    }

    public boolean debug() {
        return debug;
    }

    Console console() {
        return console;
    }

    public Path dataFolder() {
        return data != null ? data.toAbsolutePath() : Store.usualFolder(console.environment());
    }
}
