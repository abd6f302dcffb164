package vigil.tflite;

/** The runtime is missing on this platform, or refuses a model. The message is a sentence for the user. */
public final class TfLiteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TfLiteException(String message) {
        super(message);
    }

    TfLiteException(String message, Throwable cause) {
        super(message, cause);
    }
}
