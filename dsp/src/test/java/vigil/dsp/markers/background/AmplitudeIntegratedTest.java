package vigil.dsp.markers.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.markers.background.AmplitudeIntegrated.Margins;
import vigil.fixtures.Signals;

class AmplitudeIntegratedTest {
    @ParameterizedTest
    @CsvSource({"3,200,11.75", "10,200,27.18", "10,125,27.18", "25,200,0"})
    void aSineOnAnOffsetGivesItsWeightedMeanAmplitude(double frequencyHz, double rateHz, double expectedUv) {
        double[] offset = new double[(int) (30 * rateHz)];
        Arrays.fill(offset, 20_000);
        float[] sine = Signals.sum(Signals.sine(25, frequencyHz, rateHz, offset.length), offset);

        Margins margins = AmplitudeIntegrated.margins(sine, rateHz).orElseThrow();

        assertThat(margins.lowerUv()).isCloseTo(expectedUv, within(0.01 * expectedUv + 0.01));
        assertThat(margins.upperUv()).isCloseTo(expectedUv, within(0.01 * expectedUv + 0.01));
    }

    @Test
    void gapsAreSkippedUntilTooLittleIsLeft() {
        float[] sine = Signals.sum(Signals.sine(25, 10, 200, 6000));
        Arrays.fill(sine, 2000, 2600, Float.NaN);
        assertThat(AmplitudeIntegrated.margins(sine, 200).orElseThrow().lowerUv())
                .isCloseTo(27.18, within(0.3));

        Arrays.fill(sine, 1, 5000, Float.NaN);
        assertThat(AmplitudeIntegrated.margins(sine, 200)).isEmpty();
        assertThat(AmplitudeIntegrated.margins(new float[0], 200)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,4,flat", "3,9,low voltage", "0.5,40,burst-suppression", "3,20,discontinuous", "8,20,continuous"})
    void marginsHaveTheirNeonatalClass(double lowerUv, double upperUv, String pattern) {
        assertThat(new Margins(lowerUv, upperUv).pattern()).isEqualTo(pattern);
    }
}
