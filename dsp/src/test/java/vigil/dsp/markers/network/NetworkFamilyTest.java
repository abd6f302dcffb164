package vigil.dsp.markers.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.Link;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;

class NetworkFamilyTest {
    private static final int RATE_HZ = TestEeg.RATE_HZ;
    private static final List<String> SITES = Sites.TEN_TWENTY;
    private static final List<Link> PLANTED = SITES.stream()
            .filter(Area.LEFT::holds)
            .map(left -> new Link(left, opposite(left)))
            .toList();

    private static String opposite(String left) {
        return left.substring(0, left.length() - 1) + (char) (left.charAt(left.length() - 1) + 1);
    }

    /** Each left site has a 6 Hz resonance of its own, and the site opposite gets that signal 40 ms later. */
    private static float[][] planted(long seed, int seconds) {
        float[][] rows = TestEeg.noise(seed, seconds * RATE_HZ);
        float[][] rhythms = TestEeg.noise(seed + 100, seconds * RATE_HZ);
        double radius = 0.97;
        for (Link link : PLANTED) {
            float[] source = rows[SITES.indexOf(link.from())];
            float[] target = rows[SITES.indexOf(link.to())];
            float[] rhythm = rhythms[SITES.indexOf(link.from())];
            for (int t = 10; t < source.length; t++) {
                rhythm[t] += (float) (2 * radius * Math.cos(2 * Math.PI * 6 / RATE_HZ) * rhythm[t - 1]
                        - radius * radius * rhythm[t - 2]);
                source[t] += 0.04f * rhythm[t];
                target[t] += 0.4f * source[t - 10];
            }
        }
        return rows;
    }

    /** Each site drives the next three, which makes a network dense enough for every index. */
    private static float[][] dense(long seed, int seconds) {
        float[][] rows = TestEeg.noise(seed, seconds * 50);
        for (int t = 1; t < rows[0].length; t++) {
            for (int site = 0; site < rows.length; site++) {
                for (int step = 1; step <= 3; step++) {
                    rows[(site + step) % rows.length][t] += 0.2f * rows[site][t - 1];
                }
            }
        }
        return rows;
    }

    private static FamilyResult network(double rateHz, float[]... rows) {
        return TestEeg.uncleaned(new NetworkFamily(), rateHz, rows);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void plantedLinksAreFoundWithTheirDirectionAndFewOthers(long seed) {
        List<Link> found = network(RATE_HZ, planted(seed, 120)).links().get("theta");

        assertThat(found).containsAll(PLANTED);
        assertThat(found.size() - PLANTED.size()).isLessThanOrEqualTo((int) (0.08 * (19 * 18 - PLANTED.size())));
        assertThat(PLANTED.stream().filter(link -> found.contains(new Link(link.to(), link.from()))))
                .as("also found backwards")
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void aSparseBandGivesOnlyItsDensityAndLinks() {
        FamilyResult result = network(50, TestEeg.noise(1, 120 * 50));

        assertThat(result.markers())
                .containsOnlyKeys("network.delta.density", "network.theta.density", "network.alpha.density");
        assertThat(result.links()).containsOnlyKeys("delta", "theta", "alpha");
        assertThat(result.unavailable().get("network.alpha.lr_influence")).contains("Under 10%");
    }

    @Test
    void everyIndexHasASpreadEvenWhenAllEpochsAreDrawn() {
        FamilyResult result = network(50, dense(1, 80));

        assertThat(result.markers()).hasSize(3 * NetworkVocabulary.ALL.size());
        assertThat(result.spreads().keySet()).isEqualTo(result.markers().keySet());
        assertThat(result.spreads().get("network.alpha.lr_influence")).isBetween(0.005, 0.1);
        assertThat(result.warnings()).singleElement().asString().contains("80 clean epochs");
    }

    @Test
    void weightedIndicesIgnoreTheChannelsGains() {
        float[][] rows = dense(1, 120);
        double before =
                network(50, rows).number("network.alpha.weighted_lr_influence").orElseThrow();
        Arrays.setAll(
                rows,
                site -> Rows.mix(new double[] {Area.LEFT.holds(SITES.get(site)) ? 5 : 1}, new float[][] {rows[site]}));

        assertThat(network(50, rows).number("network.alpha.weighted_lr_influence"))
                .hasValueCloseTo(before, within(1e-6));
    }

    @Test
    void anAverageReferenceIsRefusedForItsRank() {
        float[][] rows = dense(1, 60);
        double[] shares = new double[rows.length];
        Arrays.fill(shares, 1.0 / rows.length);
        float[] mean = Rows.mix(shares, rows);
        for (float[] row : rows) {
            Rows.addScaled(row, -1, mean, 0, row.length);
        }
        assertThat(network(50, rows).unavailable().get("network")).contains("19 channels have a rank of only 18");
    }

    @Test
    void burstsInUnrelatedChannelsMakeFalseLinksAndAWarning() {
        float[][] rows = TestEeg.noise(1, 120 * 50);
        assertThat(network(50, rows).warnings()).isEmpty();
        for (float[] row : rows) {
            for (int t = 0; t < row.length; t++) {
                row[t] *= t / 50 % 10 < 3 ? 1f : 0.1f;
            }
        }
        FamilyResult result = network(50, rows);

        assertThat(result.number("network.theta.density").orElseThrow()).isGreaterThan(0.15);
        assertThat(result.warnings()).singleElement().asString().contains("links may then be false");
    }

    @Test
    void aShortRecordingGivesTheReason() {
        assertThat(network(50, dense(1, 49)).unavailable().get("network")).contains("Only 49 s", "50 s");
    }
}
