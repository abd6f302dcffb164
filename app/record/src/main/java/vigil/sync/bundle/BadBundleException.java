package vigil.sync.bundle;

/** A bundle cannot be used. The message continues a sentence that begins with the file's name. */
public final class BadBundleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadBundleException(String message) {
        super(message);
    }

    public BadBundleException(String message, Throwable cause) {
        super(message, cause);
    }

    static BadBundleException damaged(Throwable cause) {
        return new BadBundleException("is damaged or cut short", cause);
    }
}
