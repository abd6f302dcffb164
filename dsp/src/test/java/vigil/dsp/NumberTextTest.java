package vigil.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Test
    void plainNumbersHaveNoExponentAndNoTrailingZeros() {
        assertThat(NumberText.plain(250.0)).isEqualTo("250");
        assertThat(NumberText.plain(1e10)).isEqualTo("10000000000");
        assertThat(NumberText.plain(-1.5e-7)).isEqualTo("-0.00000015");
    }

    @Test
    void significantDigitsRoundWholeDigitsToo() {
        assertThat(NumberText.significant(12_350, 3)).isEqualTo("12400");
        assertThat(NumberText.significant(0.049_99, 3)).isEqualTo("0.05");
    }

    @Test
    void halvesGoToEvenWhenRoundedAndAwayFromZeroWhenFixed() {
        assertThat(NumberText.rounded(0.125, 2)).isEqualTo("0.12");
        assertThat(NumberText.fixed(0.125, 2)).isEqualTo("0.13");
    }

    @Test
    void onlyFixedKeepsTrailingZeros() {
        assertThat(NumberText.rounded(2.5, 3)).isEqualTo("2.5");
        assertThat(NumberText.fixed(2.5, 3)).isEqualTo("2.500");
        assertThat(NumberText.fixed(-0.001, 1)).isEqualTo("0.0");
    }

    @Test
    void onlyOneIsSingular() {
        assertThat(NumberText.count(0, "channel")).isEqualTo("0 channels");
        assertThat(NumberText.count(1, "channel")).isEqualTo("1 channel");
    }
}
