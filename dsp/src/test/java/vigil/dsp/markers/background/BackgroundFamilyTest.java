package vigil.dsp.markers.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Side;
import vigil.dsp.montage.Sites;
import vigil.dsp.review.ReviewKind;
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

    /** A sine's RMS is its amplitude over √2, and neighbours in a chain differ by the same 10 Hz wave. */
    @Test
    void theAmplitudeRatioAndTheIndexFollowFromTheBurstsSizes() {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(), RATE_HZ, chains(60, (site, at) -> (at % 10 < 4 ? 40 : 2) * wave(10, at)));

        assertThat(result.number("background.continuity_index")).hasValueCloseTo(0.4, within(0.02));
        assertThat(result.number("background.amplitude_ratio")).hasValueCloseTo(20.0, within(1.5));
        assertThat(result.review())
                .singleElement()
                .satisfies(item -> assertThat(item.kind()).isEqualTo(ReviewKind.BURST_SUPPRESSION));
    }

    @ParameterizedTest
    @CsvSource({"2,30,normal,delta", "6,8,low,theta", "10,11,normal,alpha"})
    void tenSecondsGiveTheVoltageAndTheFrequency(double rateHz, double amplitudeUv, String voltage, String band) {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(), RATE_HZ, chains(10, (site, at) -> amplitudeUv * wave(rateHz, at)));

        assertThat(result.number("background.voltage_uv"))
                .hasValueCloseTo(2 * amplitudeUv, within(0.05 * 2 * amplitudeUv));
        assertThat(result.word("background.voltage")).contains(voltage);
        assertThat(result.word("background.frequency")).contains(band);
        assertThat(result.word("background.continuity")).contains("continuous");
        assertThat(result.review()).isEmpty();
    }

    @Test
    void smallerWavesBetweenBurstsAreAttenuation() {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(), RATE_HZ, chains(60, (site, at) -> (at % 10 < 3 ? 50 : 8) * wave(6, at)));

        assertThat(result.number("background.attenuation_ratio")).hasValueCloseTo(0.7, within(0.03));
        assertThat(result.word("background.continuity")).contains("burst-attenuation");
    }

    @Test
    void oneSuppressedStretchIsListedWithItsTime() {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(),
                RATE_HZ,
                chains(120, (site, at) -> (at > 40 && at < 65 ? 3.5 : 30) * wave(6, at)));

        assertThat(result.review()).singleElement().satisfies(item -> {
            assertThat(item.kind()).isEqualTo(ReviewKind.SUPPRESSION);
            assertThat(item.onsetSeconds()).isCloseTo(40, within(0.5));
            assertThat(item.durationSeconds()).isCloseTo(25, within(1.0));
        });
    }

    @ParameterizedTest
    @CsvSource({"1,10,symmetric,", "0.6,10,mild,right", "0.4,10,marked,right", "2.5,10,marked,left", "1,7,marked,right"
    })
    void theSmallerOrSlowerSideIsTheWeaker(double rightGain, double rightHz, String symmetry, String weaker) {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(),
                RATE_HZ,
                chains(
                        20,
                        (site, at) ->
                                Side.of(site) == Side.RIGHT ? 30 * rightGain * wave(rightHz, at) : 30 * wave(10, at)));

        assertThat(result.word("background.symmetry")).contains(symmetry);
        assertThat(result.word("background.weaker_side").orElse(null)).isEqualTo(weaker);
    }

    @Test
    void halfTheElectrodesComingOffIsNeitherSuppressionNorAsymmetry() {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(),
                RATE_HZ,
                chains(20, (site, at) -> Side.of(site) == Side.LEFT ? 0 : 30 * wave(10, at)));

        assertThat(result.word("background.continuity")).contains("continuous");
        assertThat(result.unavailable()).containsKey("background.symmetry");
        assertThat(result.review()).isEmpty();
    }

    @Test
    void theForeheadAloneGivesNoFrequency() {
        FamilyResult result = TestEeg.uncleaned(
                new BackgroundFamily(), RATE_HZ, Signals.sum(Signals.sine(50, 2, RATE_HZ, 20 * RATE_HZ)));

        assertThat(result.word("background.continuity")).contains("continuous");
        assertThat(result.unavailable().get("background.frequency")).contains("blinks");
    }

    /** Each site carries half of the signal, with a sign that alternates along the chains. */
    private static float[][] chains(int seconds, ToDoubleBiFunction<String, Double> betweenNeighbours) {
        List<String> inverted = List.of("F7", "F3", "Fz", "F4", "F8", "P7", "P3", "Pz", "P4", "P8");
        float[][] rows = new float[Sites.TEN_TWENTY.size()][seconds * RATE_HZ];
        for (int channel = 0; channel < rows.length; channel++) {
            String site = Sites.TEN_TWENTY.get(channel);
            for (int i = 0; i < rows[channel].length; i++) {
                rows[channel][i] = (float) ((inverted.contains(site) ? -0.5 : 0.5)
                        * betweenNeighbours.applyAsDouble(site, (double) i / RATE_HZ));
            }
        }
        return rows;
    }

    private static double wave(double rateHz, double seconds) {
        return Math.sin(2 * Math.PI * rateHz * seconds);
    }
}
