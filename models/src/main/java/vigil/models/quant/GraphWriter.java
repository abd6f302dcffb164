package vigil.models.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tensorflow.lite.schema.BufferT;
import org.tensorflow.lite.schema.BuiltinOperator;
import org.tensorflow.lite.schema.BuiltinOptionsUnion;
import org.tensorflow.lite.schema.ModelT;
import org.tensorflow.lite.schema.OperatorCodeT;
import org.tensorflow.lite.schema.OperatorT;
import org.tensorflow.lite.schema.QuantizationParametersT;
import org.tensorflow.lite.schema.SubGraphT;
import org.tensorflow.lite.schema.TensorT;

/** Writes a graph in TensorFlow Lite's schema, in whichever number format the caller chooses for each tensor. */
final class GraphWriter {
    private static final int SCHEMA_VERSION = 3;

    private final List<Node> nodes = new ArrayList<>();
    private final IdentityHashMap<Node, Integer> indices = new IdentityHashMap<>();

    GraphWriter(Node output) {
        visit(output);
        if (nodes.stream().filter(Node.Input.class::isInstance).count() != 1) {
            throw new IllegalArgumentException("a graph has exactly one input");
        }
    }

    /** Each node comes after its inputs. */
    List<Node> nodes() {
        return nodes;
    }

    byte[] write(List<Node> outputs, Function<Node, Encoding> encodings) {
        List<BufferT> buffers = new ArrayList<>(List.of(new BufferT())); // by convention, buffer 0 is empty
        List<OperatorCodeT> codes = new ArrayList<>();
        List<TensorT> tensors = new ArrayList<>();
        List<OperatorT> operators = new ArrayList<>();
        for (Node node : nodes) {
            tensors.add(tensor(node, encodings.apply(node), buffers));
            if (node instanceof Node.Result result) {
                operators.add(operator(result, codes));
            }
        }
        SubGraphT graph = new SubGraphT();
        graph.setTensors(tensors.toArray(TensorT[]::new));
        graph.setOperators(operators.toArray(OperatorT[]::new));
        graph.setInputs(
                indicesOf(nodes.stream().filter(Node.Input.class::isInstance).toList()));
        graph.setOutputs(indicesOf(outputs));
        ModelT model = new ModelT();
        model.setVersion(SCHEMA_VERSION);
        model.setDescription("Vigil");
        model.setOperatorCodes(codes.toArray(OperatorCodeT[]::new));
        model.setSubgraphs(new SubGraphT[] {graph});
        model.setBuffers(buffers.toArray(BufferT[]::new));
        return model.serializeToBinary();
    }

    private void visit(Node node) {
        if (indices.containsKey(node)) {
            return;
        }
        if (node instanceof Node.Result result) {
            result.inputs().forEach(this::visit);
        }
        indices.put(node, nodes.size());
        nodes.add(node);
    }

    private int[] indicesOf(List<Node> some) {
        return some.stream()
                .mapToInt(node -> Objects.requireNonNull(indices.get(node)))
                .toArray();
    }

    private TensorT tensor(Node node, Encoding encoding, List<BufferT> buffers) {
        TensorT tensor = new TensorT();
        tensor.setName(node.getClass().getSimpleName().toLowerCase(Locale.ROOT) + indices.get(node));
        tensor.setShape(node.shape());
        tensor.setType(encoding.type());
        byte[] data = encoding.data();
        if (data.length > 0) {
            BufferT buffer = new BufferT();
            buffer.setData(
                    IntStream.range(0, data.length).map(i -> data[i] & 0xff).toArray());
            tensor.setBuffer(buffers.size());
            buffers.add(buffer);
        }
        if (encoding.scales().length > 0) {
            long[] zeroPoints = new long[encoding.scales().length];
            Arrays.fill(zeroPoints, encoding.zeroPoint());
            QuantizationParametersT quantisation = new QuantizationParametersT();
            quantisation.setScale(encoding.scales());
            quantisation.setZeroPoint(zeroPoints);
            quantisation.setQuantizedDimension(encoding.axis());
            tensor.setQuantization(quantisation);
        }
        return tensor;
    }

    private OperatorT operator(Node.Result result, List<OperatorCodeT> codes) {
        Operator kind = result.operator();
        OperatorT operator = new OperatorT();
        operator.setOpcodeIndex(codeIndex(kind, codes));
        operator.setInputs(indicesOf(result.inputs()));
        operator.setOutputs(indicesOf(List.of(result)));
        if (kind.options() != null) {
            BuiltinOptionsUnion options = new BuiltinOptionsUnion();
            options.setType(kind.optionsType());
            options.setValue(kind.options());
            operator.setBuiltinOptions(options);
        }
        return operator;
    }

    private static int codeIndex(Operator operator, List<OperatorCodeT> codes) {
        for (int i = 0; i < codes.size(); i++) {
            if (codes.get(i).getBuiltinCode() == operator.code()) {
                return i;
            }
        }
        OperatorCodeT code = new OperatorCodeT();
        code.setBuiltinCode(operator.code());
        code.setDeprecatedBuiltinCode(
                (byte) Math.min(operator.code(), BuiltinOperator.PLACEHOLDER_FOR_GREATER_OP_CODES));
        code.setVersion(operator.version());
        codes.add(code);
        return codes.size() - 1;
    }
}
