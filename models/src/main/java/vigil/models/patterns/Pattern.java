package vigil.models.patterns;

import vigil.dsp.review.ReviewKind;

/** What the network tells apart. Internal. */
public enum Pattern {
    PERIODIC(0, ReviewKind.PERIODIC, "Sharp or large waves repeat at nearly even intervals."),
    RHYTHMIC_DELTA(1, ReviewKind.RHYTHMIC_DELTA, "Slow waves follow each other in a steady rhythm."),
    /** Learnt from the clips that experts called a seizure, which Vigil does not claim. */
    EVOLVING(2, ReviewKind.EVOLVING, "Waves or discharges repeat quickly, or their rhythm changes.");

    private final int output;
    private final ReviewKind kind;
    private final String description;

    Pattern(int output, ReviewKind kind, String description) {
        this.output = output;
        this.kind = kind;
        this.description = description;
    }

    /** Its place among the network's outputs, and in {@link #values}. */
    int output() {
        return output;
    }

    ReviewKind kind() {
        return kind;
    }

    String description() {
        return description;
    }
}
