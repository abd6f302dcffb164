package vigil.dsp.markers.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.dsp.montage.Sites;

class RegionalIndicesTest {
    private static Map<String, Double> of(List<String> labels, String... links) {
        return new RegionalIndices(labels)
                .of((from, to) -> List.of(links).contains(labels.get(from) + ">" + labels.get(to)) ? 1 : 0);
    }

    @Test
    void indicesEqualTheirCountsByHand() {
        Map<String, Double> indices = of(
                Sites.TEN_TWENTY,
                "F3>F4",
                "F3>P4",
                "C3>C4",
                "O2>O1",
                "F3>P3",
                "P4>F8",
                "Fp2>O2",
                "Fz>Pz",
                "Fz>F3",
                "Cz>T7");

        assertThat(indices.keySet()).containsExactlyElementsOf(RegionalIndices.NAMES);
        assertThat(indices.values().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(
                        new double[] {0.1, 0.2, 0.2, 0.1, 0.4, 0.5, 0.1, 0.2, 2.0 / 64, 3.0 / 49, -1.0 / 56, 1.0 / 42},
                        within(1e-12));
    }

    @Test
    void aRegionNeedsTwoChannels() {
        assertThat(of(List.of("F3", "F4", "C3", "C4", "Pz"), "F3>F4"))
                .containsOnlyKeys("left", "right", "anterior", "interhemispheric", "lr_influence", "lr_asymmetry");
    }
}
