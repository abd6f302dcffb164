package vigil.drivers;

/**
 * A fault, or its end, in plain words.
 *
 * @param electrode the channel's label, or empty when the whole board is meant
 */
public record Notice(Kind kind, State state, String electrode, String text) {
    public static Notice of(Kind kind, State state, String text) {
        return new Notice(kind, state, "", text);
    }

    /** What went wrong. */
    public enum Kind {
        /** The board delivers nothing and is being reconnected. */
        OUTAGE,
        LOST_FRAMES,
        REPEATED_FRAMES,
        /** One chip's clock has gained a sample on another's. */
        SLIP,
        CLOCK,
        /** An electrode is off, or its channel is at the rail. */
        ELECTRODE,
        REFERENCE
    }

    /** A fault that lasts is raised, and later cleared by a notice of the same kind and electrode. */
    public enum State {
        RAISED,
        CLEARED,
        MOMENTARY
    }
}
