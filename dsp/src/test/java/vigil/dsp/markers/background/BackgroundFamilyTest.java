package vigil.dsp.markers.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.math.Rows;
import vigil.fixtures.Signals;

class BackgroundFamilyTest {
    private static final int RATE_HZ = TestEeg.RATE_HZ;

    /** Bursts of 2 s, far over the amplitude limit, and 6 s of suppression between them. */
    private static float[][] burstSuppression(int channels) {
        float[][] noise = TestEeg.noise(1, 96 * RATE_HZ);
        float[][] rows = new float[channels][];
        for (int channel = 0; channel < channels; channel++) {
            rows[channel] = Rows.mix(new double[] {0.08}, new float[][] {noise[channel]});
            for (int i = 0; i < rows[channel].length; i++) {
                double phase = 2 * Math.PI * i / RATE_HZ;
                rows[channel][i] += i / RATE_HZ % 8 < 2 ? (float) ((150 + 5 * channel) * Math.cos(8 * phase)) : 0;
            }
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 19})
    void burstsCountThoughCleaningRejectsThem(int channels) {
        FamilyResult result = new BackgroundFamily()
                .compute(Cleaner.clean(TestEeg.of(RATE_HZ, burstSuppression(channels)), CleaningSettings.STANDARD));

        assertThat(result.number("background.suppression_ratio")).hasValueCloseTo(0.75, within(0.02));
        assertThat(result.warnings()).singleElement().asString().contains("assume a continuous EEG");
        assertThat(result.word("background.continuity")).contains("burst-suppression");
    }

    /** Each burst holds a wave at the very corner of the high-pass. */
    @Test
    void neitherHumNorTheFiltersRingingHidesSuppression() {
        float[] row = burstSuppression(1)[0];
        for (int i = 0; i < row.length; i++) {
            double seconds = (double) i / RATE_HZ;
            double slow = seconds % 8 < 2 ? 150 * Math.sin(Math.PI * seconds) : 0;
            row[i] += (float) (slow + 30 * Math.sin(2 * Math.PI * 50 * seconds));
        }
        FamilyResult result =
                new BackgroundFamily().compute(Cleaner.clean(TestEeg.of(RATE_HZ, row), CleaningSettings.STANDARD));

        assertThat(result.word("background.continuity")).contains("burst-suppression");
    }

    @Test
    void anElectrodeThatComesOffIsNotSuppression() {
        float[] row = Signals.sum(Signals.sine(25, 10, RATE_HZ, 90 * RATE_HZ));
        Arrays.fill(row, 40 * RATE_HZ, 60 * RATE_HZ, 3000);
        FamilyResult result = TestEeg.uncleaned(new BackgroundFamily(), RATE_HZ, row);

        assertThat(result.number("background.suppression_ratio")).hasValue(0);
        assertThat(result.number("background.aeeg_lower_uv")).hasValueCloseTo(27.18, within(0.3));
        assertThat(result.number("background.aeeg_upper_uv")).hasValueCloseTo(27.18, within(0.3));
    }
}
