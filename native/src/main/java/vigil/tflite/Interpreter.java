package vigil.tflite;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.tensorflowlite.TfLiteInterpreter;
import org.bytedeco.tensorflowlite.TfLiteInterpreterOptions;
import org.bytedeco.tensorflowlite.TfLiteModel;
import org.bytedeco.tensorflowlite.global.tensorflowlite;
import org.jspecify.annotations.Nullable;

/**
 * A loaded model with one input. It takes and gives real numbers, and converts them for int8 tensors. Any thread may
 * call it. A null pointer passed on to the runtime would kill the process, so each is checked as it arrives.
 */
public final class Interpreter implements AutoCloseable {
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private final TfLiteInterpreter interpreter;
    private final Port input;
    private final List<Port> outputs = new ArrayList<>();

    private Interpreter(byte[] flatbuffer) {
        try {
            interpreter = create(flatbuffer);
            require(tensorflowlite.TfLiteInterpreterAllocateTensors(interpreter), "prepare");
            int outputCount = tensorflowlite.TfLiteInterpreterGetOutputTensorCount(interpreter);
            if (tensorflowlite.TfLiteInterpreterGetInputTensorCount(interpreter) != 1 || outputCount < 1) {
                throw new TfLiteException("The model must have one input and at least one output.");
            }
            input = new Port(present(tensorflowlite.TfLiteInterpreterGetInputTensor(interpreter, 0), "connect"));
            releases.push(input::close);
            for (int i = 0; i < outputCount; i++) {
                Port output =
                        new Port(present(tensorflowlite.TfLiteInterpreterGetOutputTensor(interpreter, i), "connect"));
                releases.push(output::close);
                outputs.add(output);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Loads the contents of a {@code .tflite} file. One from elsewhere must have passed a {@link Trial}.
     *
     * @throws TfLiteException if there is no runtime here, or it refuses the model
     */
    public static Interpreter open(byte[] flatbuffer) {
        if (flatbuffer.length < 8 || !"TFL3".equals(new String(flatbuffer, 4, 4, StandardCharsets.ISO_8859_1))) {
            throw new TfLiteException("This is not a TensorFlow Lite model.");
        }
        NativeLibrary.load();
        return new Interpreter(flatbuffer);
    }

    public Signature signature() {
        Port output = outputs.get(0);
        return new Signature(input.size(), output.size(), input.isInt8() && output.isInt8());
    }

    /** Returns the first output. */
    public float[] run(float[] values) {
        return runAll(values).get(0);
    }

    /** Returns every output, in the model's order. */
    public synchronized List<float[]> runAll(float[] values) {
        if (releases.isEmpty()) {
            throw new IllegalStateException("the interpreter is closed");
        }
        input.write(values);
        require(tensorflowlite.TfLiteInterpreterInvoke(interpreter), "run");
        return outputs.stream().map(Port::read).toList();
    }

    /** Closing twice does no harm. */
    @Override
    public synchronized void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }

    private TfLiteInterpreter create(byte[] flatbuffer) {
        // The runtime reads the weights in place, so the copy lives as long as the interpreter.
        BytePointer copy = new BytePointer(flatbuffer);
        releases.push(copy::close);
        TfLiteModel model = present(tensorflowlite.TfLiteModelCreate(copy, flatbuffer.length), "read");
        releases.push(() -> tensorflowlite.TfLiteModelDelete(model));
        TfLiteInterpreterOptions options = present(tensorflowlite.TfLiteInterpreterOptionsCreate(), "configure");
        releases.push(() -> tensorflowlite.TfLiteInterpreterOptionsDelete(options));
        tensorflowlite.TfLiteInterpreterOptionsSetNumThreads(options, 1);
        TfLiteInterpreter created = present(tensorflowlite.TfLiteInterpreterCreate(model, options), "load");
        releases.push(() -> tensorflowlite.TfLiteInterpreterDelete(created));
        return created;
    }

    static void require(int status, String action) {
        if (status != tensorflowlite.kTfLiteOk) {
            throw refusal(action);
        }
    }

    private static <P extends Pointer> P present(@Nullable P pointer, String action) {
        if (pointer == null || pointer.isNull()) {
            throw refusal(action);
        }
        return pointer;
    }

    private static TfLiteException refusal(String action) {
        return new TfLiteException("TensorFlow Lite could not " + action + " the model.");
    }
}
