package vigil.dsp.montage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.fixtures.Shared;

class SitesTest {
    @Test
    void everySiteIsWhereMnePutsIt() throws IOException {
        Map<String, double[]> mne = new HashMap<>();
        for (String line : Files.readAllLines(Shared.path("data/formats/mne-python/spherical_1005.tsv"))) {
            String[] cells = line.split("\t", -1);
            if (!cells[0].equals("label")) {
                mne.put(cells[0], new double[] {
                    Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), Double.parseDouble(cells[3])
                });
            }
        }
        assertThat(Sites.all()).hasSize(89).containsAll(Sites.TEN_TWENTY);
        for (String label : Sites.all()) {
            Position site = Sites.position(label).orElseThrow();
            assertThat(new double[] {site.x(), site.y(), site.z()})
                    .as(label)
                    .containsExactly(mne.get(label), within(3e-4));
        }
    }

    @Test
    void oldNamesAndAnyCaseGetTheStandardSpelling() {
        assertThat(Sites.standardLabel("T5")).contains("P7");
        assertThat(Sites.standardLabel("FPZ")).contains("Fpz");
        assertThat(Sites.standardLabel("Fc5")).contains("FC5");
        assertThat(Sites.standardLabel("ECG")).isEmpty();
    }

    @Test
    void seenFromAboveTheRightTemporalSiteIsFourFifthsOfTheWayToTheEar() {
        Position.Flat flat = Sites.position("T8").orElseThrow().flat();
        assertThat(new double[] {flat.x(), flat.y()}).containsExactly(new double[] {0.8, 0}, within(1e-12));
    }
}
