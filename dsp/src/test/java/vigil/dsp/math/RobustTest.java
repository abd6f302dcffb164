package vigil.dsp.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RobustTest {
    @Property(tries = 200, seed = "1")
    void quantileEqualsInterpolationOfTheSortedValues(
            @ForAll @Size(min = 1, max = 60) byte[] bytes, @ForAll @DoubleRange(max = 1) double share) {
        double[] values = new double[bytes.length];
        Arrays.setAll(values, i -> bytes[i]);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double index = share * (sorted.length - 1);
        double below = sorted[(int) index];

        assertThat(Robust.quantile(values, share))
                .isCloseTo(below + index % 1 * (sorted[(int) Math.ceil(index)] - below), within(1e-9));
    }

    @Test
    void outliersAndMissingValuesDoNotMoveTheSpread() {
        assertThat(Robust.mad(new float[] {1, 2, Float.NaN, 3, 4, 1e9f})).isEqualTo(1);
        assertThat(Robust.median(new double[] {Double.NaN})).isNaN();
    }
}
