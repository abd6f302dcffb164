package vigil.drivers.link;

import java.util.Locale;
import vigil.dsp.FailureException;

/** The board cannot be reached, or no longer be trusted, until it has been connected anew. */
public final class LinkException extends FailureException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String advice;

    /** The reason is a clause in lower case, fit to label a gap; the advice is whole sentences. */
    public LinkException(String reason, String advice) {
        super(reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1) + ". " + advice);
        this.reason = reason;
        this.advice = advice;
    }

    public String reason() {
        return reason;
    }

    public String advice() {
        return advice;
    }
}
