package vigil.dsp.signal;

/** What a channel measures. Only {@link #EEG} channels feed the markers. */
public enum ChannelKind {
    EEG,
    EOG,
    ECG,
    EMG,
    TRIGGER,
    OTHER
}
