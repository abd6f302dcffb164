package vigil.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;

/** What people are told when something went wrong, be it on a terminal, on the page or through the Java API. */
public final class Failures {
    private Failures() {}

    /**
     * A sentence or two with the cause and what to do.
     *
     * @param afterFault ends the text if the error is a defect of Vigil's own, and says where its details are
     */
    public static String describe(Throwable error, String afterFault) {
        Throwable cause = unwrapped(error);
        if (cause instanceof UnusableInputException || cause instanceof FailureException) {
            return String.valueOf(cause.getMessage());
        } else if (cause instanceof NoSuchFileException missing) {
            return "There is no " + missing.getFile() + ". Check the path.";
        } else if (cause instanceof InvalidPathException invalid) {
            return "'" + invalid.getInput() + "' cannot be a path here: " + invalid.getReason() + ".";
        } else if (cause instanceof AccessDeniedException denied) {
            return "This user may not use " + denied.getFile() + ". Check its owner and permissions.";
        } else if (cause instanceof IOException) {
            return "Reading or writing failed: " + cause.getMessage() + ".";
        } else if (cause instanceof OutOfMemoryError) {
            return "Out of memory. Pick a shorter stretch, or allow more, as in VIGIL_JAVA_OPTS=-Xmx2g.";
        }
        return "Vigil hit a fault of its own (" + cause + "). " + afterFault;
    }

    /** True if what the user gave cannot be used (exit status 2); false if the work failed (exit status 1). */
    public static boolean isUnusableInput(Throwable error) {
        Throwable cause = unwrapped(error);
        return cause instanceof UnusableInputException
                || cause instanceof NoSuchFileException
                || cause instanceof InvalidPathException;
    }

    private static Throwable unwrapped(Throwable error) {
        return error instanceof UncheckedIOException && error.getCause() != null ? error.getCause() : error;
    }
}
