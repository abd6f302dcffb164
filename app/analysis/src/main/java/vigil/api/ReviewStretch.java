package vigil.api;

import java.util.OptionalDouble;
import vigil.dsp.review.ReviewItem;

/** A stretch for a clinician to look at. It describes, and never diagnoses. */
public final class ReviewStretch {
    private final ReviewItem item;

    ReviewStretch(ReviewItem item) {
        this.item = item;
    }

    /** As in the JSON, such as {@code periodic} or {@code suppression}. Later releases may add kinds. */
    public String kind() {
        return item.kind().label();
    }

    /** Where it lies. */
    public TimeSpan span() {
        return new TimeSpan(item.onsetSeconds(), item.endSeconds());
    }

    /** {@code left}, {@code right} or {@code both}. For an asymmetry, the weaker side. */
    public String side() {
        return item.side().label();
    }

    /** Empty for what has no clear rate. */
    public OptionalDouble rateHz() {
        Double rateHz = item.rateHz();
        return rateHz == null ? OptionalDouble.empty() : OptionalDouble.of(rateHz);
    }

    /** What was seen, in whole sentences. */
    public String text() {
        return item.text();
    }

    @Override
    public String toString() {
        return kind() + " at " + item.onsetSeconds() + " s: " + text();
    }
}
