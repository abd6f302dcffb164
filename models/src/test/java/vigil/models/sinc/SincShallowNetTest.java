package vigil.models.sinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.models.nn.Adam;
import vigil.models.nn.GradientCheck;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Vectors;
import vigil.models.quant.Quantiser;
import vigil.tflite.Interpreter;

class SincShallowNetTest {
    @Test
    void itHas3906ParametersAt27Channels() {
        assertThat(TestEpochs.network(27).layers().parameters())
                .extracting(parameter -> parameter.values().length)
                .containsExactly(32, 32, 32, 32, 1728, 64, 64, 1920, 2)
                .satisfies(sizes ->
                        assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(3906));
    }

    @Test
    void everyLayersGradientMatchesFiniteDifferences() {
        Layer layers = TestEpochs.network(6).layers();
        GradientCheck check = new GradientCheck(layers, TestEpochs.encoded(TestEpochs.plain(32, 6)));
        layers.parameters().forEach(parameter -> check.assertParameter(parameter, 0.01f));
    }

    /** The export is in the paper's order, so the runtime is a second judge of the reordering. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7, 19, 64})
    void theRuntimeGivesTheSameLogitsAtAnyChannelCount(int channels) {
        SincShallowNet network = TestEpochs.network(channels);
        float[][] epochs = TestEpochs.plain(3, channels);
        float[][] codes = TestEpochs.encoded(epochs);
        network.layers().forward(codes, new Mode.Training(new SplittableRandom(1)));
        float[][] logits = network.layers().forward(codes, Mode.INFERENCE);
        try (Interpreter interpreter = Interpreter.open(Quantiser.toFloat(network.export()))) {
            for (int i = 0; i < epochs.length; i++) {
                assertThat(interpreter.run(epochs[i])).containsExactly(logits[i], within(1e-4f));
            }
        }
    }

    @Test
    void deepLiftsContributionsSumToTheLogitsChange() {
        SincShallowNet network = TestEpochs.network(8);
        float[][] codes = TestEpochs.encoded(new float[][] {TestEpochs.plain(1, 8)[0], new float[8 * 250]});
        float[][] logits = network.layers().forward(codes, Mode.INFERENCE);
        double[][] contributions = network.contributions(List.of(codes), 1);
        assertThat(Math.abs(logits[0][1] - logits[1][1])).isGreaterThan(0.01f);
        assertThat(Arrays.stream(contributions[0]).sum()).isCloseTo(logits[0][1] - logits[1][1], within(1e-5));
        assertThat(contributions[1]).containsOnly(0);
    }

    @Test
    void theConstraintsHoldAfterAHugeStep() {
        List<Parameter> parameters = TestEpochs.network(5).layers().parameters();
        for (Parameter parameter : parameters) {
            System.arraycopy(
                    GradientCheck.gaussian(1, 2000, 1)[0], 0, parameter.gradient(), 0, parameter.gradient().length);
        }
        new Adam(parameters, 100, 0).step();
        float[] spatial = parameters.get(4).values();
        float[] dense = parameters.get(7).values();
        assertThat(parameters.get(0).values()).containsOnly(1, 13);
        assertThat(parameters.get(1).values()).containsOnly(2, 5);
        assertThat(Vectors.dot(spatial, 10, spatial, 10, 5)).isCloseTo(1, within(1e-5f));
        assertThat(Vectors.dot(dense, 960, dense, 960, 960)).isCloseTo(0.0625f, within(1e-5f));
    }
}
