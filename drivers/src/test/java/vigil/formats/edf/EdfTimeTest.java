package vigil.formats.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.formats.EdfSample.bdf;
import static vigil.formats.EdfSample.edf;
import static vigil.formats.Samples.assertSameSignal;
import static vigil.formats.Samples.gaps;
import static vigil.formats.Samples.read;
import static vigil.formats.Samples.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.EdfSample;
import vigil.formats.RecordingFiles;

/** Pauses, events, triggers and mixed rates. */
class EdfTimeTest {
    private static final String ONE_TO_ONE = "-32000 32000 -32000 32000";

    @TempDir
    Path folder;

    private Path file(EdfSample sample) throws IOException {
        return sample.write(folder.resolve("sample.edf"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EDF+D", "EDF+C"})
    void aPauseBecomesAGapAndLaterEventsKeepTheirPlace(String kind) throws IOException {
        Recording recording =
                read(file(edf("Fz").annotated(kind, "+0||", "+1||$+1.5~0.25|before|", "+4.5||$+5|after|")));
        assertThat(gaps(recording)).containsExactly(new Span(200, 450));
        assertThat(recording.info().events()).containsExactly(new Event(1.5, 0.25, "before"), Event.at(5, "after"));
        assertThat(recording.channel("Fz")).hasSize(550);
        assertThat(recording.channel("Fz")[449]).isNaN();
        assertThat(recording.channel("Fz")[450]).isEqualTo(EdfSample.ramp(200) / 2f);
    }

    @Test
    void eventsCountFromTheFirstSampleWhenItStartsWithinASecond() throws IOException {
        Recording recording = read(file(bdf("Fz").annotated("BDF+C", "+0.25||$+1|a|b|", "+1.25||")));
        assertThat(recording.info().events()).containsExactly(Event.at(0.75, "a"), Event.at(0.75, "b"));
        assertThat(recording.info().origin().start()).isEqualTo("2019-12-24T13:45:30.250");
        assertThat(gaps(recording)).isEmpty();
    }

    @Test
    void annotationsMayBeLatin1OrUtf8AndAMalformedOneIsReported() throws IOException {
        Recording recording =
                read(file(edf("Fz").annotated("EDF+C", "+0||$+0.5|fermés|", "+1||$+1.5|fermÃ©s|$soon|x|")));
        assertThat(recording.info().events()).extracting(Event::text).containsExactly("fermés", "fermés");
        assertThat(warnings(recording)).contains("malformed");
    }

    @Test
    void statusGivesTriggersWithoutTheAmplifiersOwnBits() throws IOException {
        IntUnaryOperator status = i -> (i < 200 ? 0x9F0000 : 0x1C0000) | (i / 10 == 5 ? 4 : i == 301 ? 257 : 0);
        Recording recording =
                read(file(bdf("Fz").signal("Status", "Boolean", "-8388608 8388607 -8388608 8388607", 100, status)));
        assertThat(recording.info().events()).containsExactly(Event.at(0.5, "4"), Event.at(3.01, "257"));
        assertThat(recording.channel("Fz")).startsWith(-450f);
    }

    @Test
    void resamplingDropsNoPulseOfAFasterTriggerChannel() throws IOException {
        Recording recording =
                read(file(edf("Fz").signal("Trigger", "", ONE_TO_ONE, 1000, i -> i == 1003 ? 1 : i == 1006 ? 2 : 0)));
        assertThat(recording.info().events())
                .extracting(event -> event.sample(1000) + " " + event.text())
                .containsExactly("1003 1", "1006 2");
    }

    @Test
    void slowerAndFasterChannelsAreBroughtToTheRateOfTheEegInAnyParts() throws IOException {
        Path file = file(edf("Fz")
                .signal("Cz", "uV", ONE_TO_ONE, 40, i -> tone(5, i / 40.0))
                .signal("ECG", "uV", ONE_TO_ONE, 500, i -> tone(5, i / 500.0) + tone(180, i / 500.0)));
        try (RecordingSource source = RecordingFiles.open(file)) {
            Recording whole = source.readAll();
            for (int i = 50; i < 350; i++) {
                assertThat(whole.channel("Cz")[i]).isCloseTo(tone(5, i / 100.0), within(3f));
                assertThat(whole.channel("ECG")[i]).as("no alias of 180 Hz").isCloseTo(tone(5, i / 100.0), within(3f));
            }
            assertSameSignal(source.read(new Span(133, 271)), whole.read(new Span(133, 271)));
            assertThat(warnings(whole)).contains("mixes sampling rates", "Cz, ECG");
        }
    }

    private static int tone(double frequencyHz, double seconds) {
        return (int) Math.round(1000 * Math.sin(2 * Math.PI * frequencyHz * seconds));
    }
}
