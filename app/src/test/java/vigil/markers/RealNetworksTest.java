package vigil.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.network.NetworkFamily;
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
}
