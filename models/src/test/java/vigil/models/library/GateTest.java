package vigil.models.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.models.card.ModelCard;

class GateTest {
    private static final Map<String, MarkerValue> BURSTS_WITH_A_PATTERN = Map.of(
            Departure.CONTINUITY,
            new MarkerValue.Word("burst-suppression"),
            Departure.PATTERN_SHARE,
            MarkerValue.of(0.2));

    private final ModelLibrary library = new ModelLibrary(Path.of("absent"));

    @Test
    void aModelAbstainsOnEveryDepartureThatItsCardDoesNotList() {
        assertThat(reason(Map.of())).contains("periodic pattern", "not continuous");
        assertThat(reason(Map.of("departures", List.of("pattern"))))
                .contains("not continuous")
                .doesNotContain("periodic pattern");
    }

    @Test
    void aModelAnswersOnWhatItLearntFromAndOnPlainEeg() {
        ModelCard seasoned = card(Map.of("departures", List.of("not_continuous", "pattern", "of_a_later_vigil")));
        assertThat(ActiveModels.abstention(seasoned, BURSTS_WITH_A_PATTERN)).isEmpty();
        assertThat(ActiveModels.abstention(card(Map.of()), Map.of(Departure.PATTERN_SHARE, MarkerValue.of(0))))
                .isEmpty();
    }

    @Test
    void aModelThatIsAskedForAloneIsGatedToo() {
        Cleaned cleaned = Cleaner.clean(
                Recording.ofEeg(List.of("Fpz"), 125, new float[1][5000], Origin.SIMULATED), CleaningSettings.STANDARD);
        try (ActiveModels models = library.open(null, List.of("wakefulness"))) {
            assertThat(models.markersNeeded()).containsAll(Departure.MARKERS);
            assertThat(models.run(cleaned, BURSTS_WITH_A_PATTERN)
                            .get(0)
                            .unavailable()
                            .get("wakefulness"))
                    .contains("periodic pattern");
        }
    }

    private static String reason(Map<String, Object> settings) {
        return ActiveModels.abstention(card(settings), BURSTS_WITH_A_PATTERN)
                .orElseThrow()
                .unavailable()
                .get("own");
    }

    private static ModelCard card(Map<String, Object> settings) {
        return new ModelCard("own", "site", "", "", List.of(), List.of(), List.of(), false, null, settings);
    }
}
