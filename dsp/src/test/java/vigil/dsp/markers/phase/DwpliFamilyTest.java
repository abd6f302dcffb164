package vigil.dsp.markers.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.math.Rows;

class DwpliFamilyTest {
    @Test
    void theIndexEqualsTheReference() {
        assertThat(DwpliFamily.index(new double[] {1, 2, -0.5, 1.5, -1})).isCloseTo(0.018182, within(1e-6));
        assertThat(DwpliFamily.index(new double[3])).isZero();
    }

    @Test
    void aDelayedCopyIsCoupledAndAnInstantMixtureIsNot() {
        float[][] noise = TestEeg.noise(1, 120 * TestEeg.RATE_HZ);
        float[] delayed = new float[noise[0].length];
        System.arraycopy(noise[0], 0, delayed, 5, delayed.length - 5);
        float[] mixture = Rows.mix(new double[] {1, 0.5}, Arrays.copyOf(noise, 2));

        assertThat(TestEeg.uncleaned(new DwpliFamily(), TestEeg.RATE_HZ, noise[0], delayed)
                        .number("dwpli.alpha"))
                .hasValueCloseTo(1.0, within(0.01));
        assertThat(TestEeg.uncleaned(new DwpliFamily(), TestEeg.RATE_HZ, noise[0], mixture)
                        .number("dwpli.alpha"))
                .hasValueCloseTo(0.0, within(0.05));
    }
}
