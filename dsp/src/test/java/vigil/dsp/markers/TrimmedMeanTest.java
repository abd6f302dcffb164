package vigil.dsp.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrimmedMeanTest {
    @Test
    void anOutlierIsDropped() {
        assertThat(TrimmedMean.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 100}))
                .isCloseTo(5.5, within(1e-12));
    }

    @Test
    void itEqualsSortingAtEveryLengthAndWithTies() {
        Random random = new Random(1);
        for (int length = 1; length < 130; length++) {
            double[] values = random.ints(length, 0, 12).asDoubleStream().toArray();
            double expected = Arrays.stream(values)
                    .sorted()
                    .skip(length / 10)
                    .limit(length - 2L * (length / 10))
                    .average()
                    .orElseThrow();
            assertThat(TrimmedMean.of(values)).isCloseTo(expected, within(1e-9));
        }
    }
}
