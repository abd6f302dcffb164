package vigil.models.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.tensorflow.lite.schema.TensorType;
import vigil.tflite.Interpreter;

/**
 * Post-training quantisation to TensorFlow Lite's int8 scheme (Jacob et al. 2018): symmetric weights, asymmetric
 * activations, int32 biases. The ranges come from running the float graph in the runtime itself, so an operator needs
 * no second implementation here.
 */
public final class Quantiser {
    /** This share of the examples may saturate at each end, so that one artefact does not coarsen all the rest. */
    private static final double SATURATING_SHARE = 0.005;

    private static final int STEPS = 255;
    private static final float SMALLEST_RANGE = 1e-6f;
    private static final byte[] COMPUTED = {};

    private final IdentityHashMap<Node, Encoding> encodings = new IdentityHashMap<>();

    private Quantiser() {}

    /** Returns the graph as a float32 {@code .tflite} file, to check an export against its network. */
    public static byte[] toFloat(Node output) {
        return new GraphWriter(output).write(List.of(output), Quantiser::asFloat);
    }

    /** Returns the graph as a fully int8 {@code .tflite} file. Calibrate on training inputs, never on test inputs. */
    public static byte[] toInt8(Node output, List<float[]> calibration) {
        if (calibration.isEmpty()) {
            throw new IllegalArgumentException("quantising needs inputs to calibrate on");
        }
        GraphWriter graph = new GraphWriter(output);
        Quantiser quantiser = new Quantiser();
        quantiser.calibrate(graph, calibration);
        return graph.write(List.of(output), quantiser::asInt8);
    }

    private static Encoding asFloat(Node node) {
        if (node instanceof Node.Integers integers) {
            return Encoding.plain(TensorType.INT32, Encoding.bytes(integers.values()));
        } else if (node instanceof Node.Weights weights) {
            return Encoding.plain(TensorType.FLOAT32, Encoding.bytes(weights.values()));
        } else if (node instanceof Node.Bias bias) {
            return Encoding.plain(TensorType.FLOAT32, Encoding.bytes(bias.values()));
        }
        return Encoding.plain(TensorType.FLOAT32, COMPUTED);
    }

    private void calibrate(GraphWriter graph, List<float[]> inputs) {
        List<Node> results =
                graph.nodes().stream().filter(Node.Result.class::isInstance).toList();
        List<Node> watched = new ArrayList<>(results);
        graph.nodes().stream().filter(Node.Input.class::isInstance).forEach(watched::add);
        float[][] lows = new float[watched.size()][inputs.size()];
        float[][] highs = new float[watched.size()][inputs.size()];
        try (Interpreter interpreter = Interpreter.open(graph.write(results, Quantiser::asFloat))) {
            for (int example = 0; example < inputs.size(); example++) {
                List<float[]> tensors = new ArrayList<>(interpreter.runAll(inputs.get(example)));
                tensors.add(inputs.get(example));
                for (int i = 0; i < tensors.size(); i++) {
                    for (float value : tensors.get(i)) {
                        lows[i][example] = Math.min(lows[i][example], value);
                        highs[i][example] = Math.max(highs[i][example], value);
                    }
                }
            }
        }
        int saturating = (int) (SATURATING_SHARE * inputs.size());
        for (int i = 0; i < watched.size(); i++) {
            Arrays.sort(lows[i]);
            Arrays.sort(highs[i]);
            encodings.put(watched.get(i), activation(lows[i][saturating], highs[i][inputs.size() - 1 - saturating]));
        }
    }

    /** The range always holds zero, which padding needs exactly. */
    private static Encoding activation(float low, float high) {
        float scale = Math.max(high - low, SMALLEST_RANGE) / STEPS;
        return new Encoding(
                TensorType.INT8, COMPUTED, new float[] {scale}, Byte.MIN_VALUE - Math.round(low / scale), 0);
    }

    private Encoding asInt8(Node node) {
        if (node instanceof Node.Weights weights) {
            return quantise(weights);
        } else if (node instanceof Node.Bias bias) {
            return quantise(bias);
        } else if (node instanceof Node.Integers) {
            return asFloat(node);
        } else if (node instanceof Node.Result result) {
            return switch (result.operator().scale()) {
                case CALIBRATED -> Objects.requireNonNull(encodings.get(node));
                case AS_FIRST_INPUT -> asInt8(result.inputs().get(0));
                case PROBABILITY -> activation(0, STEPS / 256f);
                case UNIT -> activation(-1, Byte.MAX_VALUE / 128f);
            };
        }
        return Objects.requireNonNull(encodings.get(node));
    }

    private static Encoding quantise(Node.Weights weights) {
        int[] shape = weights.shape();
        boolean oneScale = weights.axis() == Node.Weights.ONE_SCALE;
        int slices = oneScale ? 1 : shape[weights.axis()];
        int run = Arrays.stream(shape, weights.axis() + 1, shape.length).reduce(1, Math::multiplyExact);
        float[] values = weights.values();
        float[] scales = new float[slices];
        Arrays.fill(scales, SMALLEST_RANGE / Byte.MAX_VALUE);
        for (int i = 0; i < values.length; i++) {
            int slice = i / run % slices;
            scales[slice] = Math.max(scales[slice], Math.abs(values[i]) / Byte.MAX_VALUE);
        }
        byte[] data = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            data[i] = (byte) Math.round(values[i] / scales[i / run % slices]);
        }
        return new Encoding(TensorType.INT8, data, scales, 0, oneScale ? 0 : weights.axis());
    }

    private Encoding quantise(Node.Bias bias) {
        float inputScale = asInt8(bias.input()).scales()[0];
        float[] scales = quantise(bias.weights()).scales();
        for (int i = 0; i < scales.length; i++) {
            scales[i] *= inputScale;
        }
        int[] steps = new int[bias.values().length];
        // Half the range is left to the products, which share the accumulator.
        int limit = Integer.MAX_VALUE / 2;
        Arrays.setAll(
                steps,
                i -> Math.max(-limit, Math.min(limit, Math.round(bias.values()[i] / scales[i % scales.length]))));
        return new Encoding(TensorType.INT32, Encoding.bytes(steps), scales, 0, 0);
    }
}
