package vigil.formats.frames;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import vigil.formats.io.FileBytes;

/**
 * A matrix of samples in a file.
 *
 * @param channelStride 0 when each row holds all channels; else each channel follows the last, this many numbers apart
 */
public record Frames(FileBytes file, Encoding encoding, ByteOrder order, int channels, long rows, long channelStride) {
    private static final int NUMBERS_AT_ONCE = 1 << 15;

    /** Row after row of little-endian floats, as many as the file holds. */
    public static Frames ofFloats(FileBytes file, int channels) {
        return new Frames(
                file, Encoding.FLOAT32, ByteOrder.LITTLE_ENDIAN, channels, file.size() / Float.BYTES / channels, 0);
    }

    void read(long firstRow, int count, double[] scales, float[][] into, int offset) {
        if (channelStride > 0) {
            for (int channel = 0; channel < channels; channel++) {
                for (int done = 0; done < count; done += NUMBERS_AT_ONCE) {
                    int length = Math.min(NUMBERS_AT_ONCE, count - done);
                    ByteBuffer numbers = numbers(channel * channelStride + firstRow + done, length);
                    copy(numbers, 0, 1, scales[channel], into[channel], offset + done, length);
                }
            }
            return;
        }
        int rowsAtOnce = NUMBERS_AT_ONCE / channels;
        for (int done = 0; done < count; done += rowsAtOnce) {
            int length = Math.min(rowsAtOnce, count - done);
            ByteBuffer numbers = numbers((firstRow + done) * channels, length * channels);
            for (int channel = 0; channel < channels; channel++) {
                copy(numbers, channel, channels, scales[channel], into[channel], offset + done, length);
            }
        }
    }

    private ByteBuffer numbers(long first, int count) {
        return file.view(first * encoding.bytes(), count * encoding.bytes()).order(order);
    }

    private void copy(ByteBuffer numbers, int first, int step, double scale, float[] into, int offset, int length) {
        for (int i = 0; i < length; i++) {
            into[offset + i] = (float) (scale * encoding.get(numbers, first + i * step));
        }
    }
}
