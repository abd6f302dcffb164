package vigil.dsp.markers.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.TestEeg;

class PowerFamilyTest {
    private static final FamilyResult OF_X =
            TestEeg.uncleaned(new PowerFamily(), TestEeg.RATE_HZ, TestEeg.repeated(TestEeg.x(), 40));

    @ParameterizedTest
    @CsvSource({
        "delta,18.2148,0.016705",
        "theta,34.6219,0.730401",
        "alpha,29.5673,0.228086",
        "beta,18.4182,0.017506",
        "gamma,14.6208,0.007302"
    })
    void bandPowersEqualTheReference(String band, double decibels, double share) {
        assertThat(OF_X.number("power." + band + ".absolute_db")).hasValueCloseTo(decibels, within(1e-4));
        assertThat(OF_X.number("power." + band + ".relative")).hasValueCloseTo(share, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"entropy,0.736739", "median_hz,6.469727", "edge90_hz,10.253906", "edge95_hz,11.108398"})
    void summariesEqualTheReference(String name, double expected) {
        assertThat(OF_X.number("power." + name)).hasValueCloseTo(expected, within(1e-6));
    }

    @Test
    void aFlatChannelAndFlatPaddingChangeNothing() {
        float[] padded = Arrays.copyOf(TestEeg.repeated(TestEeg.x(), 40), 10_000);
        assertThat(TestEeg.uncleaned(new PowerFamily(), TestEeg.RATE_HZ, padded, new float[padded.length])
                        .markers())
                .isEqualTo(OF_X.markers());
    }
}
