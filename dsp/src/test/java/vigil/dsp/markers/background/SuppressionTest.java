package vigil.dsp.markers.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppressionTest {
    private static float[] bursts() {
        float[] signal = new float[1000];
        for (int k = 0; k < signal.length; k++) {
            boolean low = (k >= 200 && k < 500) || (k >= 700 && k < 740);
            signal[k] = (float) ((low ? 2 : 50) * Math.cos(2 * Math.PI * k / 10));
        }
        return signal;
    }

    @Test
    void onlyRunsOverHalfASecondCount() {
        assertThat(Suppression.ratio(bursts(), 100)).hasValueCloseTo(0.30, within(1e-12));
    }

    @Test
    void gapsAndDeadStretchesCountOnNeitherSide() {
        float[] signal = bursts();
        Arrays.fill(signal, 0, 100, Float.NaN);
        Arrays.fill(signal, 850, 1000, 0);
        assertThat(Suppression.ratio(signal, 100)).hasValueCloseTo(0.4, within(1e-12));
    }

    @Test
    void aDisconnectedElectrodeIsNotSuppression() {
        assertThat(Suppression.ratio(new float[6300], 100)).isEmpty();
        assertThat(Suppression.ratio(new float[0], 100)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0,continuous", "0.05,nearly continuous", "0.1,discontinuous", "0.5,burst-suppression", "1,suppression"
    })
    void ratiosHaveTheirClinicalTerms(double ratio, String term) {
        assertThat(Continuity.term(ratio, 0)).isEqualTo(term);
    }
}
