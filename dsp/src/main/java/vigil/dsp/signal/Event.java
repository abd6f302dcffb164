package vigil.dsp.signal;

/**
 * Something that happened during a recording. Its time is in seconds of the sample clock (index over nominal rate), so
 * resampling neither moves nor merges events.
 */
public record Event(double onsetSeconds, double durationSeconds, String text) {
    public static Event at(double onsetSeconds, String text) {
        return new Event(onsetSeconds, 0, text);
    }

    public long sample(double rateHz) {
        return Math.round(onsetSeconds * rateHz);
    }
}
