package vigil.dsp;

/**
 * The request was sound but the work failed: a dead board, a full disk. The message is shown as it is, so it names the
 * cause and what to do. The command line ends with status 1.
 */
public class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FailureException(String message) {
        super(message);
    }

    public FailureException(String message, Throwable cause) {
        super(message, cause);
    }
}
