package vigil.dsp.markers;

/** The signal does not support a marker. The message goes to {@code unavailable}, so it says why in plain words. */
public final class NotComputableException extends Exception {
    private static final long serialVersionUID = 1L;

    public NotComputableException(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
