package vigil.report.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vigil.analysis.Findings;
import vigil.analysis.Listed;
import vigil.analysis.Quality;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewKind;

class PlainBackgroundTest {
    private static final Findings NONE = new Findings(
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            new Quality(Map.of(), List.of(), List.of(), List.of(), 0),
            List.of());
    private static final Map<String, ?> HEALTHY = Map.of(
            "continuity", "continuous",
            "suppression_ratio", 0.008,
            "voltage", "normal",
            "voltage_uv", 45.2,
            "frequency", "alpha",
            "symmetry", "symmetric",
            "gradient", "present");

    @Test
    void aHealthyBackgroundIsOneSentence() {
        assertThat(words(HEALTHY))
                .isEqualTo(
                        "Continuous, normal voltage (45 µV), mostly alpha or faster, symmetric, front-to-back gradient present.");
    }

    @Test
    void anInjuredOneGivesItsSharesAndItsWeakerSide() {
        assertThat(words(Map.of(
                        "continuity", "burst-attenuation",
                        "suppression_ratio", 0.1,
                        "attenuation_ratio", 0.6,
                        "voltage", "low",
                        "voltage_uv", 19.7,
                        "symmetry", "marked",
                        "weaker_side", "left")))
                .isEqualTo(
                        "Burst-attenuation (suppressed for 10% and attenuated for 60% of the time), low voltage (19 µV),"
                                + " marked asymmetry (the left is weaker). Check the traces, and any sedation.");
    }

    @Test
    void continuousIsNoReassuranceBesideWhatIsListed() {
        assertThat(words(HEALTHY, ReviewKind.EVOLVING)).containsSubsequence("no reassurance", "Continuous");
        assertThat(words(HEALTHY, ReviewKind.SUPPRESSION))
                .containsSubsequence("does not hold for the listed", "Continuous");
        assertThat(words(HEALTHY, ReviewKind.ASYMMETRY)).contains("does not hold for the listed");
    }

    @Test
    void muscleWithNoBrainSignalGetsNoneOfAnEegsTerms() {
        Map<String, Object> muscle = new HashMap<>(HEALTHY);
        muscle.put("brain_signal", "absent");
        assertThat(words(muscle)).startsWith("No brain signal").doesNotContain("ontinuous", "normal");
    }

    private static String words(Map<String, ?> background, ReviewKind... listed) {
        Map<String, Object> markers = new HashMap<>();
        background.forEach((name, value) -> markers.put("background." + name, value));
        return PlainBackground.of(Listed.findings(
                        NONE,
                        markers,
                        Map.of(),
                        Stream.of(listed)
                                .map(kind -> Listed.stretch(kind, 0, 10, Side.LEFT, 1))
                                .toList()))
                .orElseThrow();
    }
}
