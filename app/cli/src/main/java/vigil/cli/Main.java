package vigil.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import picocli.CommandLine;
import vigil.build.Version;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.Console;
import vigil.cli.kit.RootCommand;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // Java 17 cannot ask about standard error alone, so the launcher does.
        boolean terminal = Boolean.getBoolean("vigil.terminal");
        Console console = new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), System.getenv(), terminal);
        int status = run(console, args);
        if (console.out().checkError() && status == BaseCommand.DONE) {
            status = BaseCommand.FAILED;
        }
        System.exit(status);
    }

    /** Runs one command line and returns its exit status. */
    public static int run(Console console, String... args) {
        CommandLine line = commandLine(console, args);
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | LinkageError error) {
            return ErrorMessages.failure(
                    error, console, line.<RootCommand>getCommand().debug());
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /** The parser for those arguments; with none, it knows every command. */
    public static CommandLine commandLine(Console console, String... args) {
        RootCommand root = new RootCommand(console);
        CommandLine line = new CommandLine(root);
        Commands.neededFor(args).forEach(line::addSubcommand);
        line.getCommandSpec().version("vigil " + Version.current());
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((error, unused) -> ErrorMessages.badUsage(error, console))
                .setExecutionExceptionHandler(
                        (error, command, parsed) -> ErrorMessages.failure(error, console, root.debug()));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
