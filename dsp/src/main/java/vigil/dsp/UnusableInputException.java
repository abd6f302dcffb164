package vigil.dsp;

/**
 * Something the user gave cannot be used. The message is shown as it is, so it names the cause and what to do. The
 * command line ends with status 2.
 */
public class UnusableInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableInputException(String message) {
        super(message);
    }

    public UnusableInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
