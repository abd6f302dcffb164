package vigil.dsp.clean.channels;

/**
 * A channel that is not used, with the first criterion that it failed.
 *
 * @param reason a phrase with the evidence, such as "flat for 62 s"
 */
public record BadChannel(String label, Fault fault, String reason) {
    /** What is wrong with it. */
    public enum Fault {
        MARKED,
        FLAT,
        RAILED,
        DEVIANT,
        NOISY,
        UNCORRELATED,
        UNPREDICTABLE
    }
}
