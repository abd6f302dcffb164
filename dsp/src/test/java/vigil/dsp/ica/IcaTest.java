package vigil.dsp.ica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import vigil.dsp.math.Rows;
import vigil.fixtures.Signals;

class IcaTest {
    private static final int SAMPLES = 2000;
    private static final double[][] MIXING = {{1, 0.5, 0.2}, {0.3, 1, 0.4}, {0.6, 0.1, 1}};

    @Test
    void recoversFlatToppedAndPeakySourcesAsThePicardPackageDoes() {
        float[][] sources = sources();
        float[][] mixed = mix(MIXING, sources);

        float[][] found = mix(Ica.fit(mixed, 3, 1e-6).unmixing(), mixed);

        double[] best = Arrays.stream(sources)
                .mapToDouble(source -> Arrays.stream(found)
                        .mapToDouble(row -> Math.abs(Rows.correlation(source, row, 0, SAMPLES)))
                        .max()
                        .orElseThrow())
                .toArray();
        assertThat(best).containsExactly(new double[] {0.999964, 0.999663, 0.999629}, within(2e-6));
    }

    @Test
    void runsAtTheTrueRankAndItsComponentsAddUpToTheInput() {
        double[][] fiveFromThree = {MIXING[0], MIXING[1], MIXING[2], {-1.9, -1.6, -1.6}, {0.65, 0.75, 0.3}};
        float[][] mixed = mix(fiveFromThree, sources());

        Ica ica = Ica.fit(mixed, 64);

        assertThat(ica.rank()).isEqualTo(3);
        float[][] components = mix(ica.unmixing(), mixed);
        for (int channel = 0; channel < mixed.length; channel++) {
            double[] weights = {ica.maps()[0][channel], ica.maps()[1][channel], ica.maps()[2][channel]};
            assertThat(Rows.mix(weights, components)).containsExactly(mixed[channel], within(1e-4f));
        }
    }

    @Test
    void silenceHasNoComponents() {
        assertThat(Ica.fit(new float[4][100], 64).rank()).isZero();
    }

    @Test
    void tabulatedDensityMatchesTheFunctionsFarIntoTheTails() {
        for (float value : new float[] {0, 0.001f, -0.37f, 1.2345f, -8.999f, 9.5f, -140}) {
            float[] tanh = new float[1];
            assertThat(LogCosh.sum(new float[] {value}, tanh)).isCloseTo(Math.log(Math.cosh(value)), within(2e-5));
            assertThat((double) tanh[0]).isCloseTo(Math.tanh(value), within(2e-6));
        }
    }

    private static float[][] sources() {
        double[] noise = Signals.noise(2, SAMPLES);
        float[][] sources = new float[3][SAMPLES];
        for (int t = 0; t < SAMPLES; t++) {
            sources[0][t] = (float) Math.sin(2 * Math.PI * t / 50);
            sources[1][t] = (t % 37) / 18f - 1;
            sources[2][t] = (float) Math.pow(noise[t], 3);
        }
        return sources;
    }

    private static float[][] mix(double[][] matrix, float[][] rows) {
        return Arrays.stream(matrix).map(weights -> Rows.mix(weights, rows)).toArray(float[][]::new);
    }
}
