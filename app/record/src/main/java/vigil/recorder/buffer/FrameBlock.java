package vigil.recorder.buffer;

/** Consecutive frames. A block belongs to whichever side of its ring holds it, and is used again and again. */
public final class FrameBlock {
    private final int channels;
    private final int[] counts;
    private long firstSample;
    private int frames;

    FrameBlock(int channels, int capacityFrames) {
        this.channels = channels;
        counts = new int[channels * capacityFrames];
    }

    public long firstSample() {
        return firstSample;
    }

    public int frames() {
        return frames;
    }

    /** Frame after frame; frame {@code i} starts at {@code i * channels}. */
    public int[] counts() {
        return counts;
    }

    void begin(long sample) {
        firstSample = sample;
        frames = 0;
    }

    /** Returns whether the block is now full. */
    boolean add(int[] frame) {
        System.arraycopy(frame, 0, counts, frames * channels, channels);
        frames++;
        return frames * channels == counts.length;
    }
}
