package vigil.dsp.review;

import org.jspecify.annotations.Nullable;
import vigil.dsp.montage.Side;

/**
 * One stretch for a clinician to look at. Internal.
 *
 * @param side for an asymmetry, the weaker one
 * @param rateHz null for what has no clear rate
 * @param text whole sentences that say what was seen. They name no time, so that they stay true
 *     when stretches are shifted or joined.
 * @param worstSeconds where its clearest 10 s start
 * @param strength how clear those are; it only ranks stretches of one kind
 */
public record ReviewItem(
        ReviewKind kind,
        double onsetSeconds,
        double durationSeconds,
        Side side,
        @Nullable Double rateHz,
        String text,
        double worstSeconds,
        double strength) {

    public double endSeconds() {
        return onsetSeconds + durationSeconds;
    }

    /** The same stretch, counted from a start that lies so much earlier. */
    public ReviewItem shifted(double seconds) {
        return new ReviewItem(
                kind, onsetSeconds + seconds, durationSeconds, side, rateHz, text, worstSeconds + seconds, strength);
    }

    /** Spans both, and is described as the clearer one. */
    ReviewItem joined(ReviewItem other) {
        ReviewItem clearer = other.strength > strength ? other : this;
        double onset = Math.min(onsetSeconds, other.onsetSeconds);
        double duration = Math.max(endSeconds(), other.endSeconds()) - onset;
        return new ReviewItem(
                kind, onset, duration, side, clearer.rateHz, clearer.text, clearer.worstSeconds, clearer.strength);
    }
}
