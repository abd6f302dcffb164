package vigil.dsp.mvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.fixtures.Signals;

/** Example 3 of Baccalá and Sameshima (2001). */
class PdcTest {
    private static final int[] TEN_EPOCHS = IntStream.range(0, 10).toArray();
    private static final double[][] TRUE_COEFFICIENTS = trueCoefficients();
    private static final List<double[][]> EPOCHS = simulate(Signals.noise(1, 12_500));

    @Test
    void trueCoefficientsGiveTheExactCoherence() {
        MvarModel model = new MvarModel(TRUE_COEFFICIENTS, new double[5], new double[5][3][3]);
        double[][] atAnEighth = {
            {1, 0.2, 0.137931, 0.25, 0},
            {0, 0.8, 0, 0, 0},
            {0, 0, 0.862069, 0, 0},
            {0, 0, 0, 0.625, 0.166667},
            {0, 0, 0, 0.125, 0.833333}
        };
        double[][] atAQuarter = {
            {1, 0.2, 0.137931, 0.166667, 0},
            atAnEighth[1],
            atAnEighth[2],
            {0, 0, 0, 0.75, 0.1},
            {0, 0, 0, 0.083333, 0.9}
        };
        for (int source = 0; source < 5; source++) {
            assertThat(Pdc.at(model, 0.125).values()[source]).containsExactly(atAnEighth[source], within(1e-6));
            assertThat(Pdc.at(model, 0.25).values()[source]).containsExactly(atAQuarter[source], within(1e-6));
        }
    }

    @Test
    void akaikeFindsTheThirdOrder() {
        assertThat(EPOCHS.get(0)[0][0]).isCloseTo(0.194221, within(1e-6));
        assertThat(MvarModel.akaike(new LaggedProducts(EPOCHS, 6), TEN_EPOCHS).orElseThrow())
                .containsExactly(new double[] {2137.513, 162.050, 83.947, 109.603, 130.872, 156.726}, within(1e-3));
    }

    @Test
    void fitAndThresholdsHaveTheirKnownValues() {
        MvarModel model = fit(EPOCHS);
        assertThat(model.coefficient(1, 0, 0)).isCloseTo(1.330869, within(1e-6));
        assertThat(model.coefficient(2, 0, 1)).isCloseTo(0.453760, within(1e-6));
        assertThat(model.coefficient(3, 0, 2)).isCloseTo(-0.364518, within(1e-6));
        assertThat(model.noiseVariance(0)).isCloseTo(0.961668, within(1e-6));
        Pdc pdc = Pdc.at(model, 0.125);
        assertThat(pdc.values()[1][0] / pdc.thresholds()[1][0])
                .isCloseTo(7.886783e-4 / 3.973523e-3, withinPercentage(1e-4));
        assertThat(pdc.values()[0][1] / pdc.thresholds()[0][1])
                .isCloseTo(0.262163 / 2.071941e-3, withinPercentage(5e-4));
    }

    @Test
    void patnaikQuantileHasItsKnownValues() {
        assertThat(Patnaik.critical(2, 1, 0)).isCloseTo(9.329870, within(1e-6));
        assertThat(Patnaik.critical(1, 0, 0)).isCloseTo(3.841459, within(1e-6));
        assertThat(Patnaik.critical(1, 1, 0)).isCloseTo(-2 * Math.log(0.05), within(1e-7));
    }

    @Test
    void absentLinksPassOneTimeInTwenty() {
        Random random = new Random(7);
        int runs = 200;
        int found = 0;
        for (int run = 0; run < runs; run++) {
            double[] noise = new double[12_500];
            Arrays.setAll(noise, i -> random.nextGaussian());
            Pdc pdc = Pdc.at(fit(simulate(noise)), (run % 32) / 64.0);
            for (int pair = 0; pair < 25; pair++) {
                found += pdc.linked(pair / 5, pair % 5) ? 1 : 0;
            }
        }
        assertThat((found - 5.0 * runs) / (15 * runs)).isCloseTo(0.05, within(0.012));
    }

    @Test
    void dependentChannelsGiveNoModel() {
        List<double[][]> doubled = EPOCHS.stream()
                .map(epoch -> new double[][] {epoch[0], epoch[1], epoch[0]})
                .toList();
        assertThat(MvarModel.fit(new LaggedProducts(doubled, 3), TEN_EPOCHS)).isEmpty();
    }

    private static MvarModel fit(List<double[][]> epochs) {
        return MvarModel.fit(new LaggedProducts(epochs, 3), TEN_EPOCHS).orElseThrow();
    }

    private static double[][] trueCoefficients() {
        double[][] a = new double[5][15];
        double quarter = 0.25 * Math.sqrt(2);
        a[0][0] = 0.95 * Math.sqrt(2);
        a[0][5] = -0.9025;
        a[1][5] = 0.5;
        a[2][10] = -0.4;
        a[3][5] = -0.5;
        a[3][3] = quarter;
        a[3][4] = quarter;
        a[4][3] = -quarter;
        a[4][4] = quarter;
        return a;
    }

    private static List<double[][]> simulate(double[] noise) {
        double[][] x = new double[5][2500];
        for (int t = 0; t < 2500; t++) {
            for (int target = 0; target < 5; target++) {
                x[target][t] = noise[5 * t + target];
                for (int k = 0; k < 5 * Math.min(t, 3); k++) {
                    x[target][t] += TRUE_COEFFICIENTS[target][k] * x[k % 5][t - 1 - k / 5];
                }
            }
        }
        List<double[][]> epochs = new ArrayList<>();
        for (int start = 500; start < 2500; start += 200) {
            int from = start;
            epochs.add(Arrays.stream(x)
                    .map(row -> Arrays.copyOfRange(row, from, from + 200))
                    .toArray(double[][]::new));
        }
        return epochs;
    }
}
