package vigil.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;

class FindingsTest {
    /** Cleaning has a doubt from 32 to 60 s. */
    private final Cleaned cleaned = cleaned();

    @Test
    void doubtOfCleaningIsTimedFromTheStartOfTheRecording() {
        assertThat(Findings.of(cleaned, 300, List.of()).review())
                .extracting(ReviewItem::kind, ReviewItem::onsetSeconds)
                .containsExactly(tuple(ReviewKind.UNEXPLAINED, 332.0));
    }

    @Test
    void doubtGivesWayOnlyToAPatternThatMostlyCoversIt() {
        assertThat(kindsBeside(ReviewKind.EVOLVING, 30, 20)).containsExactly(ReviewKind.EVOLVING);
        assertThat(kindsBeside(ReviewKind.EVOLVING, 30, 10)).contains(ReviewKind.UNEXPLAINED);
        assertThat(kindsBeside(ReviewKind.ASYMMETRY, 0, 90)).contains(ReviewKind.UNEXPLAINED);
    }

    private List<ReviewKind> kindsBeside(ReviewKind kind, double onset, double seconds) {
        FamilyResult family = FamilyResult.builder("any")
                .review(List.of(new ReviewItem(kind, onset, seconds, Side.LEFT, null, "Seen.", onset, 1)))
                .build();
        return Findings.of(cleaned, 300, List.of(family)).review().stream()
                .map(ReviewItem::kind)
                .toList();
    }

    private static Cleaned cleaned() {
        try (RecordingSource source = RecordingFiles.open(Shared.path("cases/brain/seizure.edf"))) {
            return Cleaner.clean(source.readAll(), CleaningSettings.STANDARD);
        }
    }
}
