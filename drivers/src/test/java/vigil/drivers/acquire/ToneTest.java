package vigil.drivers.acquire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToneTest {
    /** The converter as its data sheet has it: three running means over one sample period, at a high rate. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theHeightIsRightAtAnyPhase(int averaged) {
        int ticks = 64;
        for (int shift = 0; shift < 8 * ticks; shift += 23) {
            double[] wave = new double[300 * ticks];
            for (int tick = 0; tick < wave.length; tick++) {
                wave[tick] = 40_000 + ((tick + shift) % (8 * ticks) < 4 * ticks ? 100 : -100);
            }
            double[] filtered = mean(mean(mean(wave, ticks), ticks), ticks);
            double[] samples = new double[256 / averaged];
            Arrays.setAll(
                    samples,
                    n -> (filtered[n * averaged * ticks] + filtered[(n * averaged + averaged - 1) * ticks]) / 2);
            assertThat(new Tone(250 / averaged, averaged).height(samples)).isCloseTo(100, within(0.1));
        }
    }

    private static double[] mean(double[] values, int length) {
        double[] sums = values.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        double[] means = new double[values.length - length];
        Arrays.setAll(means, n -> (sums[n + length] - sums[n]) / length);
        return means;
    }
}
