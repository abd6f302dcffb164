package vigil.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.filter.Resampler;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.network.NetworkFamily;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;

class RealNetworksTest {
    private static Recording run(int index) {
        return RealEeg.read(
                String.format(Locale.ROOT, "data/eegmmidb-19/S%03dR%02d.edf", index % 10 + 1, 4 * (index / 10 + 1)));
    }

    private static FamilyResult network(Recording recording, CleaningSettings settings) {
        return new NetworkFamily().compute(Cleaner.clean(recording, settings));
    }

    @Test
    void channelsOfDifferentPeopleAndRunsAreRarelyLinked() {
        float[][] rows = new float[19][];
        Arrays.setAll(rows, site -> Arrays.copyOf(run(site).channel(Sites.TEN_TWENTY.get(site)), 120 * 160));

        FamilyResult result =
                network(Recording.ofEeg(Sites.TEN_TWENTY, 160, rows, Origin.UNKNOWN), CleaningSettings.NONE);

        assertThat(result.links())
                .hasSize(3)
                .allSatisfy((band, links) -> assertThat(links.size()).isLessThanOrEqualTo((int) (0.08 * 19 * 18)));
    }

    /** One run of each person; the evidence benchmark takes all three. */
    @Test
    void mostRawRunsYieldTheRegionalAlphaIndicesAfterCleaning() {
        assertThat(IntStream.range(0, 10)
                        .filter(person -> network(run(person), CleaningSettings.STANDARD)
                                .number("network.alpha.lr_influence")
                                .isPresent())
                        .count())
                .isGreaterThanOrEqualTo(8);
    }

    @Test
    void aFileCleanedElsewhereIsRefusedForItsRank() {
        Recording recording = RealEeg.read("data/eegmat/Subject01_1.edf");
        for (CleaningSettings settings : List.of(CleaningSettings.NONE, CleaningSettings.STANDARD)) {
            assertThat(network(recording, settings).unavailable().get("network"))
                    .contains("rank");
        }
    }

    @Test
    void aRoundedAverageReferenceIsRefusedWhileItsRawRunIsNot() {
        assertThat(refusal(RealEeg.read("cases/brain/average-reference.edf"))).contains("rank of only 18");
        assertThat(network(run(2), CleaningSettings.STANDARD)
                        .number("network.alpha.density")
                        .orElseThrow())
                .isGreaterThan(0.3);
    }

    @ParameterizedTest
    @CsvSource({"19,0.1", "19,4", "8,0.5", "4,2"})
    void noStepHidesALostRank(int sites, double stepMicrovolts) {
        Recording raw = run(2).pick(Sites.TEN_TWENTY.subList(19 - sites, 19));
        double[] shares = new double[sites];
        Arrays.fill(shares, 1.0 / sites);
        float[] mean = Rows.mix(shares, raw.data());
        float[][] rows = raw.data();

        Recording average = rounded(raw, stepMicrovolts, (site, i) -> rows[site][i] - mean[i]);
        Recording interpolated = rounded(
                raw, stepMicrovolts, (site, i) -> site == 1 ? 0.6 * rows[0][i] + 0.4 * rows[2][i] : rows[site][i]);

        assertThat(refusal(average)).contains("rank of only " + (sites - 1));
        assertThat(refusal(interpolated)).contains("rank of only " + (sites - 1));
        assertThat(refusal(rounded(raw, stepMicrovolts, (site, i) -> rows[site][i])))
                .isNull();
    }

    @Test
    void norDoesResamplingThatHidesTheStep() {
        assertThat(refusal(Resampler.to(128, RealEeg.read("cases/brain/average-reference.edf"))))
                .contains("rank of only 18");
    }

    @Test
    void electrodesJoinedByGelAreNamedAndKeepTheirNetwork() {
        FamilyResult bridged = network(run(7), CleaningSettings.STANDARD);

        assertThat(bridged.links()).isNotEmpty();
        assertThat(bridged.warnings()).anyMatch(warning -> warning.startsWith("F3, Fz, Pz, P4 carry nearly the same"));
    }

    private static String refusal(Recording recording) {
        return network(recording, CleaningSettings.STANDARD).unavailable().get("network");
    }

    private static Recording rounded(Recording like, double step, ToDoubleBiFunction<Integer, Integer> value) {
        float[][] rows = new float[like.data().length][like.samples()];
        for (int site = 0; site < rows.length; site++) {
            for (int i = 0; i < like.samples(); i++) {
                rows[site][i] = (float) (step * Math.rint(value.applyAsDouble(site, i) / step));
            }
        }
        return like.withData(rows);
    }
}
