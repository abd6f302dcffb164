package vigil.dsp.review;

import java.util.Locale;

/** Why a stretch is listed, the most pressing first. The words describe; they never diagnose. Internal. */
public enum ReviewKind {
    EVOLVING("Fast or evolving rhythmic activity"),
    PERIODIC("Periodic discharges"),
    RHYTHMIC_DELTA("Rhythmic delta activity"),
    NO_BRAIN_SIGNAL("No brain signal to be seen"),
    SUPPRESSION("Suppression"),
    BURST_SUPPRESSION("Bursts between flat stretches"),
    ASYMMETRY("Asymmetry"),
    UNEXPLAINED("Unexplained activity");

    private final String title;

    ReviewKind(String title) {
        this.title = title;
    }

    /** As the JSON has it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** Whether it is a rhythmic or periodic pattern, as against a state of the background. */
    public boolean isPattern() {
        return this == EVOLVING || this == PERIODIC || this == RHYTHMIC_DELTA;
    }
}
