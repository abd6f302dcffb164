package vigil.api;

/** How far a stored recording got. Later releases may add states. */
public enum RecordingState {
    /** It is still running. */
    RECORDING,
    /** It was ended and saved. */
    COMPLETE,
    /** It was cut short, as by a power cut. What it holds is used like any other recording. */
    INTERRUPTED
}
