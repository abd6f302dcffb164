package vigil.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.Console;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;

/** Turns whatever went wrong into a sentence or two and an exit status. */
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
        Throwable cause = error instanceof UncheckedIOException && error.getCause() != null ? error.getCause() : error;
        console.note("vigil: " + describe(cause));
        if (debug) {
            error.printStackTrace(console.err());
        }
        boolean unusable = cause instanceof UnusableInputException
                || cause instanceof NoSuchFileException
                || cause instanceof InvalidPathException;
        return unusable ? BaseCommand.UNUSABLE : BaseCommand.FAILED;
    }

    private static String describe(Throwable error) {
        if (error instanceof UnusableInputException || error instanceof FailureException) {
            return String.valueOf(error.getMessage());
        } else if (error instanceof NoSuchFileException missing) {
            return "There is no " + missing.getFile() + ". Check the path.";
        } else if (error instanceof InvalidPathException invalid) {
            return "'" + invalid.getInput() + "' cannot be a path here: " + invalid.getReason() + ".";
        } else if (error instanceof AccessDeniedException denied) {
            return "This user may not use " + denied.getFile() + ". Check its owner and permissions.";
        } else if (error instanceof IOException) {
            return "Reading or writing failed: " + error.getMessage() + ".";
        } else if (error instanceof OutOfMemoryError) {
            return "Out of memory. Pick a shorter stretch, or allow more, as in VIGIL_JAVA_OPTS=-Xmx2g.";
        }
        return "Vigil hit a fault of its own (" + error + "). Run it again with --debug and report the output.";
    }
}
