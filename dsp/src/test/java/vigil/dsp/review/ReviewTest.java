package vigil.dsp.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import vigil.dsp.montage.Side;

class ReviewTest {
    @Test
    void neighboursOfOneKindAndSideAreJoinedAndDescribedAsTheClearer() {
        ReviewItem right = item(ReviewKind.PERIODIC, Side.RIGHT, 12, 10, 1);
        ReviewItem later = item(ReviewKind.PERIODIC, Side.LEFT, 40, 10, 1);

        List<ReviewItem> merged = Review.merged(List.of(
                later,
                item(ReviewKind.PERIODIC, Side.LEFT, 13, 10, 5),
                right,
                item(ReviewKind.PERIODIC, Side.LEFT, 0, 10, 2)));

        assertThat(merged)
                .containsExactly(new ReviewItem(ReviewKind.PERIODIC, 0, 23, Side.LEFT, 5.0, "5", 13, 5), right, later);
    }

    @Test
    void timeUnderReviewCountsEachSecondOnceAndMergingLosesNone() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<ReviewItem> items = new ArrayList<>();
            BitSet covered = new BitSet();
            for (int i = random.nextInt(8); i > 0; i--) {
                int onset = random.nextInt(100);
                int duration = 1 + random.nextInt(30);
                items.add(item(ReviewKind.values()[random.nextInt(2)], Side.BOTH, onset, duration, i));
                covered.set(onset, onset + duration);
            }
            List<ReviewItem> merged = Review.merged(items);

            assertThat(Review.seconds(items)).isEqualTo(covered.cardinality());
            assertThat(Review.merged(merged)).isEqualTo(merged);
            assertThat(items)
                    .allMatch(item -> merged.stream()
                            .anyMatch(one -> one.kind() == item.kind()
                                    && one.onsetSeconds() <= item.onsetSeconds()
                                    && one.endSeconds() >= item.endSeconds()));
        }
    }

    private static ReviewItem item(ReviewKind kind, Side side, double onset, double duration, int strength) {
        return new ReviewItem(
                kind, onset, duration, side, (double) strength, String.valueOf(strength), onset, strength);
    }
}
