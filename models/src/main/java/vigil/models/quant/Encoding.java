package vigil.models.quant;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * A tensor as the file holds it.
 *
 * @param type a {@code TensorType}
 * @param data little-endian constants; empty for tensors that are computed
 * @param scales none for tensors that are not quantised, one for each slice along {@code axis}, or one for all
 */
record Encoding(byte type, byte[] data, float[] scales, int zeroPoint, int axis) {
    static Encoding plain(byte type, byte[] data) {
        return new Encoding(type, data, new float[0], 0, 0);
    }

    static byte[] bytes(int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    static byte[] bytes(float[] values) {
        return bytes(IntStream.range(0, values.length)
                .map(i -> Float.floatToIntBits(values[i]))
                .toArray());
    }
}
