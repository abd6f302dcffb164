package vigil.recorder.live;

/** How one channel's last second looked. */
public enum ChannelState {
    GOOD,
    /** Beyond the channel's amplitude limit: a blink, a movement. */
    ARTEFACT,
    /** The converter repeats one value. A quiet brain still shows the converter's own noise. */
    FLAT,
    /** Near the end of the converter's range, as with a loose lead. */
    RAILED,
    /** No samples, or not a whole second of them. */
    UNKNOWN,
    /** Not EEG, such as a photodiode, and so not judged. */
    OTHER
}
