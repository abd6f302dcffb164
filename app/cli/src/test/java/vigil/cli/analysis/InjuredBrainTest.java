package vigil.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.cli.Cli;
import vigil.fixtures.Shared;

/** The planted cases with their right answers, and patients' clips, through {@code analyze}. */
class InjuredBrainTest {
    private static final String AWAKE = "wakefulness.probability";

    @TempDir
    Path folder;

    private record Result(Map<String, Object> json) {
        @SuppressWarnings("unchecked")
        Map<String, Object> part(String key) {
            return (Map<String, Object>) json.get(key);
        }

        Map<String, Object> markers() {
            return part("markers");
        }

        @SuppressWarnings("unchecked")
        List<Map<String, Object>> review() {
            return (List<Map<String, Object>>) json.get("review");
        }

        List<Object> kinds() {
            return review().stream().map(item -> item.get("kind")).toList();
        }
    }

    @Test
    void theHealthyBaseListsNothingAndIsAwake() {
        Result result = planted("healthy");

        assertThat(result.review()).isEmpty();
        assertThat(result.markers())
                .containsEntry("background.voltage", "normal")
                .containsEntry("background.frequency", "alpha")
                .containsEntry("background.symmetry", "symmetric")
                .containsEntry("background.gradient", "present");
        assertThat(number(result.markers(), AWAKE)).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"periodic-spikes, periodic, left, 1", "frontal-delta-8, rhythmic_delta, both, 2"})
    void aPatternIsListedWithItsSideAndRate(String name, String kind, String side, double rateHz) {
        Result result = planted(name);

        assertThat(result.review()).isNotEmpty().allSatisfy(item -> {
            assertThat(item).containsEntry("kind", kind).containsEntry("side", side);
            assertThat(number(item, "rate_hz")).isBetween(0.85 * rateHz, 1.15 * rateHz);
        });
        assertThat(result.part("unavailable").get("wakefulness")).asString().contains("pattern");
    }

    @Test
    void theEvolvingRhythmIsListedWithItsTimeAndSide() {
        Result result = planted("seizure");

        assertThat(result.review()).singleElement().satisfies(item -> {
            assertThat(item).containsEntry("kind", "evolving").containsEntry("side", "left");
            assertThat(number(item, "onset_s")).isBetween(25.0, 35.0);
            assertThat(number(item, "onset_s") + number(item, "duration_s")).isBetween(55.0, 65.0);
        });
        assertThat(result.markers()).doesNotContainKey(AWAKE);
    }

    @Test
    void aWeakHemisphereIsAMarkedAsymmetry() {
        Result result = planted("weak-hemisphere");

        assertThat(result.markers())
                .containsEntry("background.symmetry", "marked")
                .containsEntry("background.weaker_side", "left")
                .doesNotContainKey(AWAKE);
        assertThat(result.kinds()).containsExactly("asymmetry");
    }

    @Test
    void lowVoltageIsContinuous() {
        assertThat(planted("low-voltage").markers())
                .containsEntry("background.continuity", "continuous")
                .containsEntry("background.voltage", "low");
    }

    @Test
    void muscleHidesNoBurstSuppression() {
        Result result = planted("bursts-under-muscle");

        assertThat(result.markers())
                .containsEntry("background.continuity", "burst-suppression")
                .doesNotContainKey(AWAKE);
        assertThat(number(result.markers(), "background.suppression_ratio")).isBetween(0.75, 0.85);
        assertThat(result.kinds()).contains("burst_suppression");
    }

    @ParameterizedTest
    @ValueSource(strings = {"heart-only-8", "muscle-only-8", "saline-8"})
    void withNoBrainSignalTheMarkersOfABrainAreWithheld(String name) {
        Result result = planted(name);

        assertThat(result.kinds()).containsExactly("no_brain_signal");
        for (String family : List.of("peak", "complexity", "wsmi", "network", "wakefulness")) {
            assertThat(result.markers().keySet()).noneMatch(marker -> marker.startsWith(family + "."));
            assertThat(result.part("unavailable").get(family)).asString().contains("no brain signal");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bipolar-frontal-delta-15", "bipolar-frontal-delta-18"})
    void aBipolarFileIsReadAsItIs(String name) {
        Result result = analyze(Shared.path("cases/files/" + name + ".edf"), "background,patterns");

        assertThat(result.kinds()).contains("rhythmic_delta");
        assertThat(result.markers()).containsKeys("background.voltage", "background.symmetry", "background.gradient");
    }

    @Test
    void tenSecondsOfAPatientAreEnough() {
        Result result = analyze(Shared.path("data/icu/votes/E_Sample05.edf"), "background,patterns");

        assertThat(result.kinds()).contains("periodic");
        assertThat(result.markers()).containsEntry("background.frequency", "delta");
    }

    /** The clips are among the screen's training data, so this checks the gate and not the screen. */
    @Test
    void atMostOnePatientReadsAsAwake() throws IOException {
        try (Stream<Path> files = Files.list(Shared.path("data/icu/patterns"))) {
            List<Result> results = files.filter(file -> file.toString().endsWith(".edf"))
                    .map(file -> analyze(file, "wakefulness"))
                    .toList();

            assertThat(results)
                    .hasSize(18)
                    .filteredOn(result -> result.markers().containsKey(AWAKE) && number(result.markers(), AWAKE) > 0.5)
                    .hasSizeLessThan(2);
        }
    }

    @Test
    void aModelAloneStillShowsWhyItAbstains() {
        Result result = analyze(Shared.path("data/icu/patterns/SZ_sample1.edf"), "wakefulness");

        assertThat(result.kinds()).contains("evolving");
        assertThat(result.markers()).doesNotContainKey(AWAKE);
    }

    @Test
    void withoutTheRuntimeTheScreenSaysThatItDidNotRun() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("libjnitensorflowlite.so"), "no library");
        Process process = new Cli(folder)
                .process(
                        List.of("-Dvigil.natives=" + folder),
                        "analyze",
                        Shared.path("data/icu/patterns/SZ_sample1.edf"),
                        "--only",
                        "background,patterns")
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).isZero();
        assertThat(printed.replaceAll("\\s+", " ")).contains("did not run", "TensorFlow Lite");
    }

    private Result planted(String name) {
        return new Result(new Cli(folder)
                .run("analyze", Shared.path("cases/brain/" + name + ".edf"), "--json")
                .succeeded()
                .json());
    }

    private Result analyze(Path file, String only) {
        return new Result(new Cli(folder)
                .run("analyze", file, "--only", only, "--json")
                .succeeded()
                .json());
    }

    private static double number(Map<String, Object> json, String key) {
        return ((Number) json.get(key)).doubleValue();
    }
}
