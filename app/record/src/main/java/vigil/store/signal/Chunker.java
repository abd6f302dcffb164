package vigil.store.signal;

import java.util.ArrayList;
import java.util.List;
import vigil.store.codec.ChunkCodec;

/**
 * Gathers frames into chunks. Long chunks compress better, but a crash may cost only a second, so the unfinished chunk
 * is saved in short pieces that the whole one later replaces.
 */
public final class Chunker {
    private final ChunkCodec codec = new ChunkCodec();
    private final int channels;
    private final int[] buffer;
    private final List<Chunk> finished = new ArrayList<>();
    private long firstSample;
    private int frames;
    private int savedFrames;

    public Chunker(int channels) {
        this.channels = channels;
        buffer = new int[channels * ChunkCodec.MAX_FRAMES];
    }

    public void append(long sample, int[] interleaved, int count) {
        if (sample != firstSample + frames) {
            finishChunk();
            firstSample = sample;
        }
        int done = 0;
        while (done < count) {
            int taken = Math.min(count - done, ChunkCodec.MAX_FRAMES - frames);
            System.arraycopy(interleaved, done * channels, buffer, frames * channels, taken * channels);
            frames += taken;
            done += taken;
            if (frames == ChunkCodec.MAX_FRAMES) {
                finishChunk();
            }
        }
    }

    public void finishChunk() {
        if (frames > 0) {
            finished.add(encode(0));
        }
        firstSample += frames;
        frames = 0;
        savedFrames = 0;
    }

    /** Everything since {@link #markSaved}. Asking changes nothing, so a failed transaction can be repeated. */
    public List<Chunk> unsaved() {
        List<Chunk> chunks = new ArrayList<>(finished);
        if (frames > savedFrames) {
            chunks.add(encode(savedFrames));
        }
        return chunks;
    }

    public void markSaved() {
        finished.clear();
        savedFrames = frames;
    }

    private Chunk encode(int from) {
        return Chunk.of(firstSample + from, frames - from, codec.encode(buffer, channels, from, frames - from));
    }
}
