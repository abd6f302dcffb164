package vigil.recorder.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.review.ReviewItem;

/**
 * Turns the screen's overlapping looks into one notice. It neither changes nor goes while a pattern comes and goes,
 * since staff learn to ignore what flickers. The live thread writes; any thread may read.
 */
final class PatternWatch {
    /** A pattern that follows a longer pause is news again. */
    private static final double PAUSE_SECONDS = 600;

    private volatile @Nullable ReviewItem noticed;
    private double lastSeenSeconds = Double.NEGATIVE_INFINITY;

    /** Takes one look's stretches, which are timed from {@code startSeconds}. */
    void accept(List<ReviewItem> look, double startSeconds) {
        // A flat background is left to the report: here it is more often a lead, which has its own alert.
        List<ReviewItem> patterns = look.stream()
                .filter(item -> item.kind().isPattern())
                .map(item -> item.shifted(startSeconds))
                .sorted(Comparator.comparingDouble(ReviewItem::onsetSeconds))
                .toList();
        for (ReviewItem pattern : patterns) {
            if (pattern.onsetSeconds() - lastSeenSeconds > PAUSE_SECONDS) {
                noticed = pattern;
            }
            lastSeenSeconds = Math.max(lastSeenSeconds, pattern.endSeconds());
        }
    }

    Optional<ReviewItem> noticed() {
        return Optional.ofNullable(noticed);
    }
}
