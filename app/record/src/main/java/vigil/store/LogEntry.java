package vigil.store;

/** A line of a recording's log: a fault, its end, or a warning. */
public record LogEntry(double seconds, String kind, String text) {
    /** Entries of this kind become the recording's warnings. */
    public static final String WARNING = "warning";
}
