package vigil.dsp.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveFilterTest {
    @ParameterizedTest(name = "{1} Hz at {0} Hz")
    @CsvSource({
        "250,10,0.995,1.005",
        "1000,10,0.995,1.005",
        "125,30,0.99,1.005",
        "500,0.5,0.69,0.72",
        "250,50,0,0.001",
        "1000,50,0,0.001",
        // These would alias into the alpha band.
        "250,115,0,0.001",
        "1000,115,0,0.001"
    })
    void passesEegAndStopsMainsAndAliases(int rateHz, double toneHz, double leastGain, double mostGain) {
        LiveFilter filter = new LiveFilter(1, rateHz, 50);
        int[] frame = new int[1];
        double squares = 0;
        int outputs = 0;
        for (int sample = 0; sample < 30 * rateHz; sample++) {
            int[] counts = {3_000_000 + (int) Math.round(1e5 * Math.sin(2 * Math.PI * toneHz * sample / rateHz))};
            if (filter.accept(sample, counts, 0, frame) && sample >= 10 * rateHz) {
                squares += (double) frame[0] * frame[0];
                outputs++;
            }
        }
        assertThat(outputs).isEqualTo(20 * 125);
        assertThat(Math.sqrt(2 * squares / outputs) / 1e5).isBetween(leastGain, mostGain);
    }

    @Test
    void aNewOffsetAfterAGapLeavesNoTransient() {
        LiveFilter filter = new LiveFilter(2, 250, 60);
        int[] frame = new int[2];
        for (int sample = 0; sample < 500; sample++) {
            boolean beforeGap = sample < 250;
            filter.accept(
                    beforeGap ? sample : sample + 40, new int[] {beforeGap ? 4_000_000 : -4_000_000, 17}, 0, frame);
            assertThat(frame).containsExactly(0, 0);
        }
    }
}
