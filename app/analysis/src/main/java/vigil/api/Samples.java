package vigil.api;

import vigil.dsp.signal.Recording;

/** A stretch of every channel, in memory. */
public final class Samples {
    private final Recording signal;
    private final double fromSeconds;

    Samples(Recording signal, double fromSeconds) {
        this.signal = signal;
        this.fromSeconds = fromSeconds;
    }

    /** The time of the first sample. */
    public double fromSeconds() {
        return fromSeconds;
    }

    /** Samples a second. */
    public double rateHz() {
        return signal.rateHz();
    }

    /** A copy of that channel's values, in its {@linkplain Channel#unit unit}. A gap reads as NaN. */
    public float[] channel(String label) {
        if (!signal.labels().contains(label)) {
            throw VigilException.unusable(
                    "There is no channel '" + label + "'. There are: " + String.join(", ", signal.labels()) + ".");
        }
        return signal.channel(label).clone();
    }
}
