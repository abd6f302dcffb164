package vigil.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import vigil.build.Failures;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.Console;

/** Prints what went wrong, and gives the exit status for it. */
final class ErrorMessages {
    private ErrorMessages() {}

    static int badUsage(ParameterException error, Console console) {
        CommandLine command = error.getCommandLine();
        String message = String.valueOf(error.getMessage());
        if (message.startsWith("Missing required subcommand")) {
            command.usage(console.err());
            return BaseCommand.UNUSABLE;
        }
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String expected = command.getSubcommands().isEmpty() ? "argument" : "command";
            String kind = unmatched.isUnknownOption() ? "option" : expected;
            message = "Unknown " + kind + " '" + unmatched.getUnmatched().get(0) + "'.";
            List<String> suggestions = unmatched.getSuggestions();
            if (!suggestions.isEmpty()) {
                message += " Did you mean " + suggestions.get(0) + "?";
            }
        }
        String end = message.endsWith(".") || message.endsWith("?") ? "" : ".";
        console.note(
                "vigil: " + message + end + " See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BaseCommand.UNUSABLE;
    }

    static int failure(Throwable error, Console console, boolean debug) {
        console.note("vigil: " + Failures.describe(error, "Run it again with --debug and report the output."));
        if (debug) {
            error.printStackTrace(console.err());
        }
        return Failures.isUnusableInput(error) ? BaseCommand.UNUSABLE : BaseCommand.FAILED;
    }
}
