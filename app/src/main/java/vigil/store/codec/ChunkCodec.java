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

    private static final int FORMAT = 1;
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
        out.write(FORMAT, 8);
        out.write(channels, 16);
        out.write(frames, 16);
        Arrays.fill(neighbour, 0);
        int count = frames - 1;
        for (int channel = 0; channel < channels; channel++) {
            int at = firstFrame * channels + channel;
            out.write(interleaved[at], Integer.SIZE);
            for (int i = 0; i < count; i++, at += channels) {
                differences[i] = interleaved[at + channels] - interleaved[at];
            }
            encodeDifferences(count);
        }
        return out.take();
    }

    /** Returns {@code [channel][frame]}, or nothing if the bytes are not a chunk of that shape. */
    public Optional<int[][]> decode(byte[] bytes, int channels, int frames) {
        BitReader in = new BitReader(bytes);
        if (in.read(8) != FORMAT || in.read(16) != channels || in.read(16) != frames) {
            return Optional.empty();
        }
        if (frames < 1 || frames > MAX_FRAMES) {
            return Optional.empty();
        }
        int[][] values = new int[channels][frames];
        Arrays.fill(neighbour, 0);
        for (int[] channel : values) {
            channel[0] = in.read(Integer.SIZE);
            predictor.read(in);
            int share = in.readSigned(SHARE_BITS);
            Rice.read(in, residuals, frames - 1);
            for (int i = 0; i < frames - 1; i++) {
                neighbour[i] = residuals[i] + part(share, neighbour[i]);
                differences[i] = neighbour[i] + predictor.predict(differences, i);
                channel[i + 1] = channel[i] + differences[i];
            }
        }
        return in.endedExactly() ? Optional.of(values) : Optional.empty();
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
