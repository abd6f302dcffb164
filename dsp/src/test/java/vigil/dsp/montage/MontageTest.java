package vigil.dsp.montage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MontageTest {
    @Test
    void nineteenSitesGiveTheEighteenLongitudinalPairs() {
        List<Derivation> pairs = Montage.longitudinal(Sites.TEN_TWENTY).derivations();

        assertThat(pairs)
                .hasSize(18)
                .map(Derivation::label)
                .startsWith("Fp1-F7", "F7-T7", "T7-P7", "P7-O1", "Fp2-F8")
                .endsWith("Cz-Pz");
        assertThat(pairs).filteredOn(pair -> pair.side() == Side.LEFT).hasSize(8);
        assertThat(pairs).filteredOn(Derivation::touchesForehead).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({
        "Fp1 Fp2 C3 C4 P7 P8 O1 O2, WIDE, Fp1-C3 C3-P7 P7-O1 Fp2-C4 C4-P8 P8-O2 C3-O1 C4-O2",
        "T8-P8 F7-T7 T7-P7 F8-T8 T8-P8_2, STANDARD, F7-T7 T7-P7 F8-T8 T8-P8",
        "O1 O2 F3 F4 T7 T8, WIDE, F3-T7 T7-O1 F4-T8 T8-O2",
        "Ch1 Ch2 Fpz, AS_RECORDED, Ch1 Ch2 Fpz"
    })
    void otherChannelsGiveTheNearestMontage(String labels, Montage.Layout layout, String traces) {
        Montage montage = Montage.longitudinal(List.of(labels.split(" ", -1)));

        assertThat(montage.layout()).isEqualTo(layout);
        assertThat(montage.derivations()).map(Derivation::label).containsExactly(traces.split(" ", -1));
    }
}
