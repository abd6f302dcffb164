package vigil.dsp.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.montage.Position;

/** The expected values come from an independent implementation of Perrin's formulas. */
class SphericalSplineTest {
    private static final List<Position> SITES = List.of(
            new Position(0, 0, 1),
            new Position(1, 0, 0),
            new Position(0, 1, 0),
            new Position(-1, 0, 0),
            new Position(0, -1, 0),
            new Position(Math.sqrt(0.5), 0, Math.sqrt(0.5)));

    @Test
    void legendreSeriesHasItsKnownValues() {
        assertThat(SphericalSpline.green(4, 0.5)).isCloseTo(7.40918564e-3, within(1e-11));
        assertThat(SphericalSpline.green(3, 1)).isCloseTo(3.21583490e-2, within(1e-10));
    }

    @Test
    void interpolationHasItsKnownWeights() {
        double[][] weights = new SphericalSpline(SITES).interpolation(new int[] {0, 1, 2, 3, 4}, new int[] {5});

        assertThat(weights[0])
                .containsExactly(new double[] {0.695740, 0.549620, -0.044891, -0.155578, -0.044891}, within(1e-6));
    }

    @Test
    void currentSourceDensityHasItsKnownValue() {
        double[] weights = SphericalSpline.laplacian(SITES.subList(0, 5))[0];

        assertThat(IntStream.range(0, 5)
                        .mapToDouble(i -> weights[i] * 10 * (i + 1))
                        .sum())
                .isCloseTo(-52.770696, within(1e-6));
    }
}
