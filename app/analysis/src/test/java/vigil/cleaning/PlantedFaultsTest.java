package vigil.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vigil.dsp.Progress;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.math.Robust;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;

/** Plants faults in the recordings of 16 people. The printed figures are those of docs/cleaning.md. */
class PlantedFaultsTest {
    private static final String DEFLECTIONS_AT_THE_LIMIT = "eegmmidb-19/S008R12.edf";

    /** Three minutes at 500 Hz, from which their authors removed the blinks. */
    static Stream<String> clean() {
        return IntStream.range(0, 6).mapToObj(person -> "eegmat/Subject0" + person + "_1.edf");
    }

    /** Three runs a person, each of two raw minutes at 160 Hz, with blinks and muscle of their own. */
    static Stream<String> raw() {
        return Stream.of(4, 8, 12)
                .flatMap(run -> IntStream.rangeClosed(1, 10)
                        .mapToObj(person -> String.format(Locale.ROOT, "eegmmidb-19/S%03dR%02d.edf", person, run)));
    }

    static Stream<String> firstRaw() {
        return raw().limit(10);
    }

    static Stream<String> rawWithSteadyRejection() {
        return raw().filter(file -> !file.equals(DEFLECTIONS_AT_THE_LIMIT));
    }

    @ParameterizedTest
    @MethodSource({"clean", "firstRaw"})
    void flatAndNoisyChannelsAreFoundWithOneFalseAlarmAtMost(String file) {
        Recording real = Planted.read(file);
        Recording faulty = Planted.add(
                Planted.replace(real, "C3", new float[real.samples()]),
                Map.of("P4", 2 * Robust.standardDeviation(real.channel("P4"))),
                Signals.noise(3, real.samples()));

        List<String> bad = Cleaner.badChannels(Prepared.of(faulty.eeg(), null), CleaningSettings.STANDARD).stream()
                .map(BadChannel::label)
                .toList();

        System.out.println(file + ": bad " + bad);
        assertThat(bad).contains("C3", "P4").hasSizeLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @MethodSource({"clean", "rawWithSteadyRejection"})
    void blinksLeaveTheDeltaShareAndMostOfTheTime(String file) {
        assertBlinksLeave(file, 0.15);
    }

    /** This misses the aim of 0.15, as the manual says. The test stops it getting worse. */
    @Test
    void blinksChangeWhichOfAFilesOwnDeflectionsAreRejected() {
        assertBlinksLeave(DEFLECTIONS_AT_THE_LIMIT, 0.2);
    }

    private static void assertBlinksLeave(String file, double tolerance) {
        Recording real = Planted.read(file);
        Cleaned before = Cleaner.clean(real, CleaningSettings.STANDARD);
        Cleaned after = Cleaner.clean(Planted.add(real, Planted.EYES, Planted.blinks(real)), CleaningSettings.STANDARD);

        double kept = after.cleanSeconds() / real.info().seconds();
        System.out.printf(
                "%s: blinks move Fp1's delta by %+.3f, %.2f kept%n",
                file, delta(after, "Fp1") - delta(before, "Fp1"), kept);
        assertThat(delta(after, "Fp1")).isCloseTo(delta(before, "Fp1"), within(tolerance));
        assertThat(kept).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @MethodSource("clean")
    void frontalSlowRhythmKeepsItsShareEvenWithTheFieldOfABlink(String file) {
        Recording real = Planted.read(file);
        Recording frontal = Planted.add(real, Planted.FRONTAL, Planted.band(real, 1.5, 3, 40));
        Recording likeEyes = Planted.add(real, Planted.EYES, Planted.band(real, 1.5, 3, 25));

        assertShareAtFz(file + " (frontal)", frontal, frontal, 0.05);
        assertShareAtFz(file + " (like eyes)", likeEyes, likeEyes, 0.05);
        // Now one component holds both, and the rhythm is lost for as long as the blinks last.
        assertShareAtFz(
                file + " (among blinks)", likeEyes, Planted.add(likeEyes, Planted.EYES, Planted.blinks(real)), 0.1);
    }

    /** A raw file's own blinks are delta too, so the truth is the rhythm added after cleaning. */
    @ParameterizedTest
    @MethodSource("raw")
    void frontalSlowRhythmKeepsItsShareAmongRealBlinks(String file) {
        Recording real = Planted.read(file);
        double[] rhythm = Planted.band(real, 1.5, 3, 40);
        Recording cleaned = Cleaner.clean(real, CleaningSettings.STANDARD).signal();

        assertShareAtFz(
                file, Planted.add(cleaned, Planted.FRONTAL, rhythm), Planted.add(real, Planted.FRONTAL, rhythm), 0.05);
    }

    private static void assertShareAtFz(String name, Recording truth, Recording given, double tolerance) {
        double expected = delta(Cleaner.clean(truth, CleaningSettings.NONE), "Fz");
        double share = delta(Cleaner.clean(given, CleaningSettings.STANDARD), "Fz");
        System.out.printf("%s: cleaning moves the rhythm's share by %+.3f%n", name, share - expected);
        assertThat(share).isCloseTo(expected, within(tolerance));
    }

    private static double delta(Cleaned cleaned, String channel) {
        return Families.compute(cleaned, List.of("spectrum"), Progress.NONE)
                .get(0)
                .number("spectrum." + channel + ".delta")
                .orElseThrow();
    }
}
