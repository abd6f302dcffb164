package vigil.models.sccnn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vigil.models.nn.GradientCheck;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.models.quant.Quantiser;
import vigil.tflite.Interpreter;

class ArchitecturesTest {
    private static final Shape INPUT = new Shape(20, 3);
    private static final Shape TOKENS = new Shape(5, 8);

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void eachLayersGradientMatchesCentralDifferences() {
        check(new ParallelConvolutions(INPUT, List.of(1, 3, 9), 2, random), INPUT, 0.01f);
        check(new MaxPool(INPUT, 3), INPUT, 0.001f);
        check(new Positions(TOKENS, random), TOKENS, 0.01f);
        check(shaken(new LayerNorm(TOKENS)), TOKENS, 0.01f);
        check(shaken(new AttentionHead(TOKENS, 4, random)), TOKENS, 0.01f);
        check(shaken(Architecture.encoder(TOKENS, random)), TOKENS, 0.01f);
    }

    @ParameterizedTest
    @EnumSource
    void aWholeNetworksGradientMatchesCentralDifferences(Architecture architecture) {
        check(shaken(architecture.build(INPUT, random)), INPUT, 0.001f);
    }

    /** The runtime's kernels are an independent implementation of every layer. */
    @ParameterizedTest
    @EnumSource
    void tensorFlowLiteGivesTheSameLogits(Architecture architecture) {
        Layer network = shaken(architecture.build(INPUT, random));
        float[][] inputs = GradientCheck.gaussian(100, INPUT.size(), 5);
        network.forward(inputs, new Mode.Training(random));
        float[][] expected = network.forward(inputs, Mode.INFERENCE);
        Node graph = network.export(INPUT.asInput());
        assertThat(relativeError(Quantiser.toFloat(graph), inputs, expected)).isLessThan(1e-4);
        assertThat(relativeError(Quantiser.toInt8(graph, List.of(inputs)), inputs, expected))
                .isLessThan(0.06);
    }

    private static double relativeError(byte[] tflite, float[][] inputs, float[][] expected) {
        double error = 0;
        double size = 0;
        try (Interpreter interpreter = Interpreter.open(tflite)) {
            for (int i = 0; i < inputs.length; i++) {
                float[] logits = interpreter.run(inputs[i]);
                for (int label = 0; label < 2; label++) {
                    error += Math.pow(logits[label] - expected[i][label], 2);
                    size += Math.pow(expected[i][label], 2);
                }
            }
        }
        return Math.sqrt(error / size);
    }

    private static void check(Layer layer, Shape input, float step) {
        new GradientCheck(layer, GradientCheck.gaussian(3, input.size(), 2)).assertAll(step);
    }

    /** The head starts at zero and the gains at one, which would hide mistakes. */
    private Layer shaken(Layer layer) {
        for (Parameter parameter : layer.parameters()) {
            for (int i = 0; i < parameter.values().length; i++) {
                parameter.values()[i] += (float) random.nextDouble(-0.2, 0.2);
            }
        }
        return layer;
    }
}
