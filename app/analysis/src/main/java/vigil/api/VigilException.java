package vigil.api;

import java.util.concurrent.Callable;
import vigil.build.Failures;
import vigil.dsp.UnusableInputException;

/** Whatever goes wrong. The message is a sentence or two, fit to show, with the cause and what to do. */
public final class VigilException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private VigilException(Throwable cause) {
        super(Failures.describe(cause, "Please report it, with this exception's stack trace."), cause);
    }

    /** True for a wrong file or value, where a command exits with 2. False for a failure, such as a full disk. */
    public boolean isUnusableInput() {
        return getCause() != null && Failures.isUnusableInput(getCause());
    }

    static VigilException unusable(String message) {
        return new VigilException(new UnusableInputException(message));
    }

    /** Runs the work, and lets no internal kind of exception out. */
    static <T> T from(Callable<T> work) {
        try {
            return work.call();
        } catch (VigilException e) {
            throw e;
        } catch (Exception e) {
            throw new VigilException(e);
        }
    }
}
