package vigil.store.codec;

import java.util.Arrays;
import java.util.Optional;

/**
 * Packs frames of any 32-bit values without loss. Per channel: differences, less what the channel's own past predicts,
 * less a share of what surprised the channel before it; the rest is Rice-coded. Sums wrap in 32 bits on both ways, so
 * rails need no special case. An instance keeps its buffers, and belongs to one thread.
 */
public final class ChunkCodec {
    /** The most frames in a chunk. */
    public static final int MAX_FRAMES = 2048;

    private static final int PLAIN_FORMAT = 1;
    /** Each channel begins with the digits of its {@link DecimalGrid}. */
    private static final int DECIMAL_FORMAT = 2;

    private static final int SHARE_BITS = 8;
    private static final int SHARE_FRACTION_BITS = 6;

    private final BitWriter out = new BitWriter();
    private final Predictor predictor = new Predictor();
    private final int[] differences = new int[MAX_FRAMES];
    private final int[] surprises = new int[MAX_FRAMES];
    private final int[] neighbour = new int[MAX_FRAMES];
    private final int[] residuals = new int[MAX_FRAMES];

    /** Takes {@code frames} frames, from frame {@code firstFrame} on, of values that lie frame after frame. */
    public byte[] encode(int[] interleaved, int channels, int firstFrame, int frames) {
        if (frames < 1 || frames > MAX_FRAMES) {
            throw new IllegalArgumentException("a chunk holds 1 to " + MAX_FRAMES + " frames, not " + frames);
        }
        int[] digits = new int[channels];
        Arrays.setAll(
                digits, channel -> DecimalGrid.digits(interleaved, firstFrame * channels + channel, channels, frames));
        boolean decimal = Arrays.stream(digits).anyMatch(count -> count != DecimalGrid.NONE);
        out.write(decimal ? DECIMAL_FORMAT : PLAIN_FORMAT, 8);
        out.write(channels, 16);
        out.write(frames, 16);
        Arrays.fill(neighbour, 0);
        int count = frames - 1;
        for (int channel = 0; channel < channels; channel++) {
            int at = firstFrame * channels + channel;
            if (decimal) {
                out.write(digits[channel], DecimalGrid.DIGITS_BITS);
            }
            int last = DecimalGrid.toSteps(interleaved[at], digits[channel]);
            out.write(last, Integer.SIZE);
            for (int i = 0; i < count; i++, at += channels) {
                int next = DecimalGrid.toSteps(interleaved[at + channels], digits[channel]);
                differences[i] = next - last;
                last = next;
            }
            encodeDifferences(count);
        }
        return out.take();
    }

    /** Returns {@code [channel][frame]}, or nothing if the bytes are not a chunk of that shape. */
    public Optional<int[][]> decode(byte[] bytes, int channels, int frames) {
        BitReader in = new BitReader(bytes);
        int format = in.read(8);
        if ((format != PLAIN_FORMAT && format != DECIMAL_FORMAT) || in.read(16) != channels || in.read(16) != frames) {
            return Optional.empty();
        }
        if (frames < 1 || frames > MAX_FRAMES) {
            return Optional.empty();
        }
        int[][] values = new int[channels][frames];
        Arrays.fill(neighbour, 0);
        for (int[] channel : values) {
            int digits = format == DECIMAL_FORMAT ? in.read(DecimalGrid.DIGITS_BITS) : DecimalGrid.NONE;
            decodeChannel(in, channel);
            if (digits != DecimalGrid.NONE) {
                Arrays.setAll(channel, i -> DecimalGrid.fromSteps(channel[i], digits));
            }
        }
        return in.endedExactly() ? Optional.of(values) : Optional.empty();
    }

    private void decodeChannel(BitReader in, int[] channel) {
        channel[0] = in.read(Integer.SIZE);
        predictor.read(in);
        int share = in.readSigned(SHARE_BITS);
        Rice.read(in, residuals, channel.length - 1);
        for (int i = 0; i < channel.length - 1; i++) {
            neighbour[i] = residuals[i] + part(share, neighbour[i]);
            differences[i] = neighbour[i] + predictor.predict(differences, i);
            channel[i + 1] = channel[i] + differences[i];
        }
    }

    private void encodeDifferences(int count) {
        predictor.fit(differences, count);
        double product = 0;
        double energy = 1;
        for (int i = 0; i < count; i++) {
            surprises[i] = differences[i] - predictor.predict(differences, i);
            product += (double) surprises[i] * neighbour[i];
            energy += (double) neighbour[i] * neighbour[i];
        }
        double best = Math.rint(product / energy * (1 << SHARE_FRACTION_BITS));
        int share = (int) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, best));
        for (int i = 0; i < count; i++) {
            residuals[i] = surprises[i] - part(share, neighbour[i]);
        }
        System.arraycopy(surprises, 0, neighbour, 0, count);
        predictor.write(out);
        out.write(share, SHARE_BITS);
        Rice.write(residuals, count, out);
    }

    private static int part(int share, int value) {
        return (int) (((long) share * value + (1 << (SHARE_FRACTION_BITS - 1))) >> SHARE_FRACTION_BITS);
    }
}
