package vigil.api;

import vigil.analysis.Stretch;

/**
 * A stretch of a recording, in seconds from its start.
 *
 * @param fromSeconds where it begins
 * @param toSeconds where it ends, which is no longer part of it
 */
public record TimeSpan(double fromSeconds, double toSeconds) {
    /** Its length. */
    public double seconds() {
        return toSeconds - fromSeconds;
    }

    Stretch stretch() {
        return new Stretch(fromSeconds, toSeconds);
    }
}
