package vigil.protocol.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.bedside.Chromium;

/** {@code link.js} in a real Chromium, with a unit whose clock is ahead by a known time. All times are milliseconds. */
class ClockMatchingTest {
    private static final double AHEAD = 123_456.75;
    private static final double ON_THE_PAGE = 5000;
    private static final double EXACT = 1e-6;

    private static Chromium browser;
    private static Booth booth;

    /** The error is the time that the page would report, less the true one. */
    private record Match(double error, boolean sure, Object failure) {}

    @BeforeAll
    static void openThePage(@TempDir Path profile, @TempDir Path data) throws IOException {
        browser = new Chromium(profile);
        booth = new Booth(data);
        browser.driver().get(booth.uri() + "stimuli");
        browser.awaitText("h1", "cannot start"); // no protocol is named, so the page itself asks nothing more
        try (InputStream script = ClockMatchingTest.class.getResourceAsStream("/vigil/protocol/network.js")) {
            browser.driver().executeScript(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @AfterAll
    static void closeThePage() {
        if (browser != null) {
            browser.close();
        }
        if (booth != null) {
            booth.close();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3, 3, 0, true",
        "9, 1, 4, true",
        "1, 9, -4, true",
        "20, 0, 10, true",
        "11, 10, 0.5, false",
        "5, 400, -197.5, false"
    })
    void oneTripIsWrongByHalfItsAsymmetryAndTrustedUpTo20Milliseconds(
            double there, double back, double error, boolean sure) {
        Match match = over(List.of(trip(there, back)));

        assertThat(match.error()).isCloseTo(error, within(EXACT));
        assertThat(match.sure()).isEqualTo(sure);
    }

    @Test
    void oneQuickTripOutweighsSlowOnesBeforeAndAfterIt() {
        Match match = over(List.of(trip(300, 2), trip(4, 8), trip(1, 1), trip(2, 900), trip(8, 1)));

        assertThat(match.error()).isCloseTo(0, within(EXACT));
        assertThat(match.sure()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"24, 0", "25, 40"})
    void aQuickTripIsForgottenAfter25OthersSoADriftIsFollowed(int later, double followed) {
        List<Map<String, Double>> trips = new ArrayList<>(List.of(trip(1, 1)));
        trips.addAll(Collections.nCopies(later, Map.of("there", 4.0, "back", 4.0, "ahead", AHEAD + 40)));

        assertThat(over(trips).error()).isCloseTo(followed, within(EXACT));
    }

    @Test
    void aMatchThatIsSureIsWithin10MillisecondsOnAnyNetwork() {
        Random random = new Random(1);
        List<Match> matches = Stream.generate(() -> over(Stream.generate(() ->
                                trip(60 * Math.pow(random.nextDouble(), 2), 60 * Math.pow(random.nextDouble(), 4)))
                        .limit(2)
                        .toList()))
                .limit(40)
                .toList();

        assertThat(matches).anyMatch(match -> Math.abs(match.error()) > 10);
        assertThat(matches).filteredOn(Match::sure).isNotEmpty().allMatch(match -> Math.abs(match.error()) <= 10);
    }

    @Test
    void aReplyThatTakesOverThreeSecondsEndsTheLink() {
        assertThat(over(List.of(trip(1, 1), trip(1, 2990))).failure()).isNull();
        assertThat(over(List.of(trip(1, 1), trip(1, 3010))).failure())
                .asString()
                .contains("did not answer");
    }

    private static Map<String, Double> trip(double there, double back) {
        return Map.of("there", there, "back", back, "ahead", AHEAD);
    }

    private static Match over(List<Map<String, Double>> trips) {
        Map<?, ?> match =
                (Map<?, ?>) browser.driver().executeScript("return matchOver(...arguments)", trips, ON_THE_PAGE);
        double unitMillis = ((Number) match.get("unitMillis")).doubleValue();
        return new Match(unitMillis - ON_THE_PAGE - AHEAD, (Boolean) match.get("sure"), match.get("failure"));
    }
}
