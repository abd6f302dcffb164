package vigil.drivers.scalp;

/**
 * Something shown or played to a simulated person, whose {@link Brain} decides how strong the answer is.
 *
 * @param sample where it begins in the recording
 * @param flickerHz for a flicker; otherwise 0
 * @param flickerSeconds for a flicker; otherwise 0
 */
public record Stimulus(Kind kind, long sample, double flickerHz, double flickerSeconds) {
    /** One that the person was asked to count: a sensory response, then a P300. */
    public static Stimulus target(long sample) {
        return new Stimulus(Kind.TARGET, sample, 0, 0);
    }

    /** Any other flash or sound: a sensory response alone. */
    public static Stimulus nontarget(long sample) {
        return new Stimulus(Kind.NONTARGET, sample, 0, 0);
    }

    /** A flicker that the person was asked to watch. */
    public static Stimulus flicker(long sample, double hz, double seconds) {
        return new Stimulus(Kind.FLICKER, sample, hz, seconds);
    }

    /** What it means to the person. */
    public enum Kind {
        TARGET,
        NONTARGET,
        FLICKER
    }
}
