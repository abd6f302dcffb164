package vigil.dsp;

/**
 * Numbers the ways in which Vigil has gone from a signal to its markers. Results of two methods cannot be compared, so
 * raise {@link #CURRENT} with any change that moves the markers of the same signal. Internal.
 */
public final class AnalysisMethod {
    /** Of whatever names no method. */
    public static final int FIRST = 1;

    public static final int CURRENT = 2;

    /** In results, their settings and model cards. */
    public static final String KEY = "method";

    /** Why an old result is not to be trusted, as a sentence. */
    public static final String OLD_FAULTS = "That method did not screen for rhythmic or periodic patterns, and its"
            + " cleaning could take disease for artefact.";

    private AnalysisMethod() {}
}
