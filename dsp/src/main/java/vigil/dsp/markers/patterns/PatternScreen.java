package vigil.dsp.markers.patterns;

import java.util.List;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.review.ReviewItem;

/** Finds rhythmic and periodic patterns. Internal. */
@FunctionalInterface
public interface PatternScreen {
    /** For a caller without models. */
    PatternScreen NONE = signal -> {
        throw new NotComputableException("Its model was not loaded.");
    };

    /**
     * What it makes of a signal.
     *
     * @param stretches in order of time
     * @param likeness the median window's probability of a pattern
     */
    record Found(List<ReviewItem> stretches, double likeness) {}

    Found find(Uncleaned signal) throws NotComputableException;
}
