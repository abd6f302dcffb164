package vigil.dsp.clean;

import java.util.List;

/**
 * A stretch that the markers do not use.
 *
 * @param channels those that caused it; empty for a gap
 */
public record Rejection(double fromSeconds, double toSeconds, Cause cause, List<String> channels) {
    /** Why. Where several apply, the first is given. */
    public enum Cause {
        GAP,
        FLAT,
        CLIPPED,
        AMPLITUDE
    }

    public double seconds() {
        return toSeconds - fromSeconds;
    }
}
