package vigil.models.intervention;

import java.util.Locale;

/** The most that the recordings support. */
public enum Verdict {
    /** A difference between before and after also holds in recordings that the network never saw. */
    CHANGED,
    /** The recordings differ, but with one on a side, treatment and day cannot be told apart. */
    CONFOUNDED,
    /** No difference was found that holds throughout. */
    NOT_SHOWN;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
