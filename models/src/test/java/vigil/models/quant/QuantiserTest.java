package vigil.models.quant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tensorflow.lite.schema.ModelT;
import org.tensorflow.lite.schema.TensorT;
import org.tensorflow.lite.schema.TensorType;
import vigil.models.nn.BatchNorm;
import vigil.models.nn.Dense;
import vigil.models.nn.Dropout;
import vigil.models.nn.Elu;
import vigil.models.nn.Flatten;
import vigil.models.nn.GradientCheck;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Sequential;
import vigil.models.nn.Shape;
import vigil.models.nn.Trainer;
import vigil.tflite.Interpreter;

class QuantiserTest {
    private static final Shape INPUT = new Shape(3, 5);
    private final List<float[]> inputs = List.of(GradientCheck.gaussian(100, INPUT.size(), 1));
    private final Layer network = network();

    @Test
    void theFloatGraphIsTheNetwork() {
        assertAgrees(Quantiser.toFloat(network.export(INPUT.asInput())), 1e-5f);
    }

    @Test
    void theInt8GraphIsCloseAndHoldsNoFloats() {
        byte[] file = Quantiser.toInt8(network.export(INPUT.asInput()), inputs);
        assertAgrees(file, 0.1f);
        assertThat(ModelT.deserializeFromBinary(file).getSubgraphs()[0].getTensors())
                .extracting(TensorT::getType)
                .containsOnly(TensorType.INT8, TensorType.INT32);
    }

    @Test
    void softmaxGivesProbabilities() {
        Node logits = Operators.dense(new Node.Input(1, 1), new float[] {1, -1}, new float[] {0, 0});
        byte[] file = Quantiser.toInt8(Operators.softmax(logits), List.of(new float[] {-2}, new float[] {2}));
        try (Interpreter interpreter = Interpreter.open(file)) {
            assertThat(interpreter.run(new float[] {0.5f}))
                    .containsExactly(new float[] {0.731f, 0.269f}, within(0.01f));
        }
    }

    private void assertAgrees(byte[] file, float tolerance) {
        float[][] expected = Trainer.predict(network, inputs);
        try (Interpreter interpreter = Interpreter.open(file)) {
            for (int i = 0; i < expected.length; i++) {
                assertThat(interpreter.run(inputs.get(i))).containsExactly(expected[i], within(tolerance));
            }
        }
    }

    private static Layer network() {
        Random random = new Random(1);
        Shape hidden = new Shape(3, 6);
        Layer network = Sequential.of(
                new Dense(INPUT, 6, random),
                new BatchNorm(hidden),
                new Elu(hidden),
                new Dropout(hidden, 0.5),
                new Flatten(hidden),
                new Dense(new Shape(1, 18), 2, random));
        network.parameters().forEach(parameter -> parameter.values()[0] += 0.5f);
        network.forward(GradientCheck.gaussian(8, INPUT.size(), 2), new Mode.Training(random));
        return network;
    }
}
