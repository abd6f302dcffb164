package vigil.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewKind;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Much time beyond the amplitude limit is listed, unless its cause is an everyday one. */
class UnexplainedTimeTest {
    /** Leaves every component in, so that the amplitude limit has to deal with what is planted. */
    private static final CleaningSettings NO_ICA = new CleaningSettings(
            CleaningSettings.Mode.STANDARD, 1, null, List.of(), List.of("ocular", "muscular", "cardiac"), null);

    private final Recording real = Planted.read("eegmat/Subject03_1.edf").read(new Span(0, 30_000));

    @Test
    void largeRhythmIsListedWithItsTimeAndSide() {
        assertThat(Planted.clean(Planted.brainCase("seizure")).doubts())
                .singleElement()
                .satisfies(doubt -> {
                    assertThat(doubt.kind()).isEqualTo(ReviewKind.UNEXPLAINED);
                    assertThat(doubt.side()).isEqualTo(Side.LEFT);
                    assertThat(doubt.onsetSeconds()).isCloseTo(30, within(3.0));
                    assertThat(doubt.endSeconds()).isCloseTo(60, within(1.0));
                    assertThat(doubt.worstSeconds()).isBetween(30.0, 50.0);
                });
    }

    @ParameterizedTest
    @CsvSource({"patterns/GPD_sample1,45", "backgrounds/eFig46,10"})
    void realDischargesAreNotRejectedInSilence(String name, double leastSeconds) {
        Recording clip = Planted.read("icu/" + name + ".edf");

        assertThat(Review.seconds(Planted.clean(clip).doubts())).isGreaterThan(leastSeconds);
        assertThat(Review.seconds(Planted.clean(clip.pick(Planted.EIGHT_SITES)).doubts()))
                .isGreaterThan(leastSeconds);
    }

    @Test
    void blinksAreAKnownCauseUnlessTheyKeepTime() {
        assertRejectedButNotListed(Planted.EYES, Planted.pulses(real, 250, 0.35, 2.5, 0.8));
        assertThat(cleaned(Planted.EYES, forAThird(Planted.pulses(real, 250, 0.35, 1, 0)))
                        .doubts())
                .isNotEmpty();
    }

    @Test
    void popsAreAKnownCauseUnlessTheyHaveAField() {
        double[] pops = forAThird(Planted.pulses(real, 300, 0.1, 1, 0.5));

        assertRejectedButNotListed(Map.of("P4", 1.0), pops);
        assertThat(cleaned(Map.of("P4", 1.0, "C4", 0.6), pops).doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.side()).isEqualTo(Side.RIGHT));
    }

    @Test
    void muscleIsAKnownCause() {
        assertRejectedButNotListed(Map.of("T7", 1.0, "T8", 1.0), forAThird(Planted.band(real, 40, 100, 80)));
    }

    /** Of the healthy recordings, those that lose the most time, and those with the steadiest blinks. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "eegmat/Subject01_2",
                "eegmat/Subject04_1",
                "eegmmidb-19/S003R08",
                "eegmmidb-19/S005R04",
                "eegmmidb-19/S008R12",
                "eegmmidb-19/S009R12"
            })
    void healthyPeopleRaiseNoDoubt(String name) {
        Recording healthy = Planted.read(name + ".edf");

        assertThat(Planted.clean(healthy).doubts()).isEmpty();
        assertThat(Planted.clean(healthy.pick(Planted.EIGHT_SITES)).doubts()).isEmpty();
    }

    private void assertRejectedButNotListed(Map<String, Double> field, double[] course) {
        Cleaned cleaned = cleaned(field, course);

        assertThat(cleaned.cleanSeconds()).isLessThan(45);
        assertThat(cleaned.doubts()).isEmpty();
    }

    private Cleaned cleaned(Map<String, Double> field, double[] course) {
        return Cleaner.clean(Planted.add(real, field, course), NO_ICA);
    }

    private static double[] forAThird(double[] course) {
        Arrays.fill(course, course.length / 3, course.length, 0);
        return course;
    }
}
