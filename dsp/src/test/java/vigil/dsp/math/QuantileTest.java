package vigil.dsp.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuantileTest {
    private final double[] values = {12.5, -3, 0.25, 7, 7, -40, 3.5, 1000, -0.5, 2};

    /** From {@code numpy.quantile(values, share, method=…)} of NumPy 2.4.6. */
    @ParameterizedTest
    @CsvSource({
        "0, -40.0, -40.0, -40.0",
        "0.025, -31.675, -40.0, -40.0",
        "0.1, -6.7, -40.0, -21.5",
        "0.25, -0.3125, -0.5, -0.5",
        "0.3, 0.025, -0.5, -0.125",
        "0.5, 2.75, 2.0, 2.75",
        "0.75, 7.0, 7.0, 7.0",
        "0.99, 911.125, 12.5, 1000.0",
        "1, 1000.0, 1000.0, 1000.0"
    })
    void eachDefinitionEqualsNumPys(double share, double linear, double lower, double hazen) {
        assertThat(Quantile.LINEAR.of(values, share)).isCloseTo(linear, within(1e-9));
        assertThat(Quantile.LOWER.of(values, share)).isEqualTo(lower);
        assertThat(Quantile.HAZEN.of(values, share)).isCloseTo(hazen, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void gapsAreSkippedAndTheInputStays(Quantile definition) {
        double[] broken = {3, Double.NaN, 1, 2};

        assertThat(definition.of(broken, 0.5)).isEqualTo(2);
        assertThat(broken).containsExactly(3, Double.NaN, 1, 2);
        assertThat(definition.of(new float[] {Float.NaN}, 0.5)).isNaN();
    }

    @Test
    void aPercentageIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantile.LINEAR.of(values, 95))
                .withMessageContaining("95");
    }
}
