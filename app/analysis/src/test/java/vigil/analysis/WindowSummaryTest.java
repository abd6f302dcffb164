package vigil.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;

class WindowSummaryTest {
    private static final String DENSITY = "network.alpha.density";
    private static final String LEFT = "network.alpha.left";

    @Test
    void markerOfOneWindowInThreeGoesWithItsSpreadAndTheOthersKeepTheirs() {
        Findings all = WindowSummary.of(
                List.of(
                        window(
                                Map.of(DENSITY, MarkerValue.of(0.25), LEFT, MarkerValue.of(0.5)),
                                Map.of(DENSITY, 0.5, LEFT, 0.1)),
                        window(Map.of(DENSITY, MarkerValue.of(0.5)), Map.of(DENSITY, 0.125)),
                        window(Map.of(DENSITY, MarkerValue.of(0.75)), Map.of(DENSITY, 0.125))),
                markers -> List.of());

        assertThat(all.markers()).isEqualTo(Map.of(DENSITY, MarkerValue.of(0.5)));
        assertThat(all.spreads()).isEqualTo(Map.of(DENSITY, 0.25));
        assertThat(all.unavailable().get(LEFT)).contains("1 of 3");
    }

    @Test
    void oneSuppressedWindowInThreeMakesTheWholeDiscontinuousAndSilencesTheModels() {
        Findings all = WindowSummary.of(
                List.of(background(0, "continuous"), background(0, "continuous"), background(0.9, "burst-suppression")),
                markers -> Departure.of(markers).stream()
                        .map(found -> FamilyResult.unavailable("wakefulness", found.clause()))
                        .toList());

        assertThat(all.markers())
                .containsEntry(Departure.CONTINUITY, MarkerValue.of("discontinuous"))
                .doesNotContainKey("wakefulness.probability");
        assertThat(all.unavailable().get("wakefulness")).contains("not continuous");
    }

    private static Findings background(double suppressed, String continuity) {
        return window(
                Map.of(
                        "background.suppression_ratio",
                        MarkerValue.of(suppressed),
                        "background.attenuation_ratio",
                        MarkerValue.of(0),
                        Departure.CONTINUITY,
                        MarkerValue.of(continuity),
                        "wakefulness.probability",
                        MarkerValue.of(0.9)),
                Map.of());
    }

    private static Findings window(Map<String, MarkerValue> markers, Map<String, Double> spreads) {
        Quality quality = new Quality(Map.of(), List.of(), List.of(), List.of(), 300);
        return new Findings(markers, spreads, Map.of(), Map.of(), quality, List.of());
    }
}
