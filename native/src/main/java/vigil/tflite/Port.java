package vigil.tflite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.tensorflowlite.TfLiteQuantizationParams;
import org.bytedeco.tensorflowlite.TfLiteTensor;
import org.bytedeco.tensorflowlite.global.tensorflowlite;

/** An input or output tensor, seen as real numbers whether it holds float32 or int8. */
final class Port implements AutoCloseable {
    private static final int MAX_BYTES = 1 << 24;

    private final TfLiteTensor tensor;
    private final boolean int8;
    private final float scale;
    private final int zeroPoint;
    private final ByteBuffer bytes;
    private final BytePointer staging;

    Port(TfLiteTensor tensor) {
        this.tensor = tensor;
        int type = tensorflowlite.TfLiteTensorType(tensor);
        int8 = type == tensorflowlite.kTfLiteInt8;
        try (TfLiteQuantizationParams quantisation = tensorflowlite.TfLiteTensorQuantizationParams(tensor)) {
            scale = quantisation.scale();
            zeroPoint = quantisation.zero_point();
        }
        long byteSize = tensorflowlite.TfLiteTensorByteSize(tensor);
        boolean readable = int8 ? scale > 0 && Float.isFinite(scale) : type == tensorflowlite.kTfLiteFloat32;
        if (!readable || byteSize < 1 || byteSize > MAX_BYTES) {
            throw new TfLiteException("The model's inputs and outputs must be int8 or float32, of at most 16 MiB.");
        }
        bytes = ByteBuffer.allocate((int) byteSize).order(ByteOrder.nativeOrder());
        staging = new BytePointer(byteSize);
    }

    boolean isInt8() {
        return int8;
    }

    int size() {
        return bytes.capacity() / (int8 ? 1 : Float.BYTES);
    }

    void write(float[] values) {
        if (values.length != size()) {
            throw new IllegalArgumentException("the model takes " + size() + " values, not " + values.length);
        }
        bytes.clear();
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw new IllegalArgumentException("a model's input must be finite, got " + value);
            } else if (int8) {
                double step = Math.rint(value / scale) + zeroPoint;
                bytes.put((byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, step)));
            } else {
                bytes.putFloat(value);
            }
        }
        staging.put(bytes.array(), 0, bytes.capacity());
        Interpreter.require(tensorflowlite.TfLiteTensorCopyFromBuffer(tensor, staging, bytes.capacity()), "fill");
    }

    float[] read() {
        Interpreter.require(tensorflowlite.TfLiteTensorCopyToBuffer(tensor, staging, bytes.capacity()), "read");
        staging.get(bytes.array());
        bytes.clear();
        float[] values = new float[size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = int8 ? (bytes.get() - zeroPoint) * scale : bytes.getFloat();
        }
        return values;
    }

    @Override
    public void close() {
        staging.close();
    }
}
