package vigil.api;

/** One signal of a recording. */
public final class Channel {
    private final vigil.dsp.signal.Channel channel;

    Channel(vigil.dsp.signal.Channel channel) {
        this.channel = channel;
    }

    /** Unique in its recording, and normalised, such as {@code Fp1} or {@code T7}. */
    public String label() {
        return channel.label();
    }

    /** Only EEG channels are cleaned and feed the markers. */
    public boolean isEeg() {
        return channel.isEeg();
    }

    /** {@code uV} for every voltage; otherwise as the source names it. */
    public String unit() {
        return channel.unit();
    }

    @Override
    public String toString() {
        return label();
    }
}
