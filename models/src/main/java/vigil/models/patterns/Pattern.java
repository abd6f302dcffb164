package vigil.models.patterns;

import vigil.dsp.review.ReviewKind;

/** What the network tells apart, in the order of its outputs. Internal. */
public enum Pattern {
    PERIODIC(ReviewKind.PERIODIC, "Sharp or large waves repeat at nearly even intervals."),
    RHYTHMIC_DELTA(ReviewKind.RHYTHMIC_DELTA, "Slow waves follow each other in a steady rhythm."),
    /** Learnt from the clips that experts called a seizure, which Vigil does not claim. */
    EVOLVING(ReviewKind.EVOLVING, "Waves or discharges repeat quickly, or their rhythm changes.");

    private final ReviewKind kind;
    private final String description;

    Pattern(ReviewKind kind, String description) {
        this.kind = kind;
        this.description = description;
    }

    ReviewKind kind() {
        return kind;
    }

    String description() {
        return description;
    }
}
