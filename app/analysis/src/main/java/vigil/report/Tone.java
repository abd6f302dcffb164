package vigil.report;

/** How much a note asks of the reader. */
public enum Tone {
    /** The answer that the reader came for. */
    FINDING,
    /** Background. */
    INFO,
    /** A reason not to lean on a result. */
    CAUTION
}
