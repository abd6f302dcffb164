package vigil.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.signal.Event;
import vigil.protocol.Schedule.Round;

class BedsideTestsTest {
    @ParameterizedTest
    @CsvSource({
        // As the first release logs them, under a site's own name, and stopped before the first stimulus.
        "protocol/number trial/left digits/3/7 target, erp",
        "protocol/mine trial/right digits/3/7, erp",
        "protocol/mine trial/centre, erp",
        // Another program's trials, a note typed at rest, and a test that never reached a trial.
        "trial/left target nontarget, ",
        "protocol/rest trial/left, ",
        "protocol/oddball, ",
        // A test that names itself gets its own analysis, or none from a Vigil that does not know it.
        "protocol/mine test/chimes trial/centre target, chimes",
        "protocol/mine test/later trial/centre target, ",
        "test/chimes, "
    })
    @SuppressWarnings("try")
    void aRecordingGetsTheAnalysisOfTheTestThatItRan(String texts, String kind) throws Exception {
        List<Event> events =
                Stream.of(texts.split(" ")).map(text -> Event.at(0, text)).toList();

        try (AutoCloseable listed = Chimes.register()) {
            assertThat(BedsideTests.ranIn(events).map(BedsideTest::resultKind).orElse(null))
                    .isEqualTo(kind);
        }
    }

    @Test
    void aNoteTypedLaterNamesNoTest() {
        List<Event> events =
                List.of(Event.at(0, "protocol/oddball"), Event.at(2, "trial/centre"), Event.at(9, "test/rest"));

        assertThat(BedsideTests.ranIn(events).map(BedsideTest::resultKind)).contains("erp");
    }

    @Test
    void cuesThatNoPageCouldPlayAreRefused() {
        Cue first = Cue.at(1, Side.LEFT).logging("first", null);
        Cue second = Cue.at(2, Side.LEFT).logging("second", null);

        assertThatThrownBy(() -> round(second, first)).hasMessageContainingAll("first", "from 2.0 to 3.0 s");
        assertThatThrownBy(() -> round(Cue.at(4, Side.LEFT).logging("late", null)))
                .hasMessageContaining("late");
        assertThatThrownBy(() -> round(first.after("words"))).hasMessageContaining("fixed time");
        assertThatThrownBy(() -> new Schedule("", 1, Map.of(), List.of(round(first.playing("bell")))))
                .hasMessageContainingAll("bell", "not among");
    }

    private static Round round(Cue... cues) {
        return new Round(Side.CENTRE, List.of(), 1, 3, List.of(cues));
    }
}
