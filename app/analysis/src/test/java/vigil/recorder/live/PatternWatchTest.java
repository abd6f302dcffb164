package vigil.recorder.live;

import static org.assertj.core.api.Assertions.assertThat;
import static vigil.analysis.Listed.stretch;
import static vigil.dsp.review.ReviewKind.EVOLVING;
import static vigil.dsp.review.ReviewKind.PERIODIC;
import static vigil.dsp.review.ReviewKind.SUPPRESSION;

import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewItem;

class PatternWatchTest {
    private static final ReviewItem LEFT = stretch(PERIODIC, 20, 40, Side.LEFT, 1);

    private final PatternWatch watch = new PatternWatch();

    @Test
    void theNoticeStaysAsItIsWhileAPatternComesGoesAndChanges() {
        watch.accept(List.of(LEFT), 100);
        for (int start = 105; start < 3600; start += 5) {
            watch.accept(start % 300 == 0 ? List.of(stretch(EVOLVING, 0, 40, Side.BOTH, 3)) : List.of(), start);
            assertThat(watch.noticed()).contains(LEFT.shifted(100));
        }
    }

    @Test
    void aPatternAfterTenQuietMinutesIsNews() {
        watch.accept(List.of(LEFT), 0);
        watch.accept(List.of(LEFT), 625);
        assertThat(watch.noticed()).contains(LEFT.shifted(625));
    }

    @Test
    void aFlatBackgroundDoesNotUseUpTheNotice() {
        watch.accept(List.of(stretch(SUPPRESSION, 0, 40, Side.BOTH, 0)), 0);
        assertThat(watch.noticed()).isEmpty();
        watch.accept(List.of(LEFT), 5);
        assertThat(watch.noticed()).contains(LEFT.shifted(5));
    }
}
