package vigil.recorder.buffer;

import java.util.Queue;
import org.jctools.queues.atomic.SpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** Carries frames from one thread to one other, in blocks that are all made in advance. Neither side ever blocks. */
public final class FrameRing {
    /** Short enough for traces to look live, long enough that the consumer wakes rarely. */
    public static final double BLOCK_SECONDS = 0.04;

    private final Queue<FrameBlock> free;
    private final Queue<FrameBlock> filled;
    private @Nullable FrameBlock filling;
    private volatile boolean ended;

    public FrameRing(int channels, double rateHz, double capacitySeconds) {
        int blocks = (int) Math.ceil(capacitySeconds / BLOCK_SECONDS);
        free = new SpscAtomicArrayQueue<>(blocks);
        filled = new SpscAtomicArrayQueue<>(blocks);
        for (int i = 0; i < blocks; i++) {
            free.add(new FrameBlock(channels, (int) Math.ceil(rateHz * BLOCK_SECONDS)));
        }
    }

    /** For the producer. Returns false, and takes nothing, when the ring is full. */
    public boolean offer(long sample, int[] frame) {
        if (filling != null && filling.firstSample() + filling.frames() != sample) {
            flush();
        }
        if (filling == null) {
            filling = free.poll();
            if (filling == null) {
                return false;
            }
            filling.begin(sample);
        }
        if (filling.add(frame)) {
            flush();
        }
        return true;
    }

    /** For the producer: hands over a block that is not full yet. */
    public void flush() {
        if (filling != null) {
            filled.add(filling);
            filling = null;
        }
    }

    /** For the producer: no frame will follow. */
    public void end() {
        flush();
        ended = true;
    }

    /** For the consumer, who gives the block back with {@link #release}. Null when none is waiting. */
    public @Nullable FrameBlock poll() {
        return filled.poll();
    }

    public void release(FrameBlock block) {
        free.add(block);
    }

    /** For the consumer: true once the producer has ended and every block has been taken. */
    public boolean drained() {
        return ended && filled.isEmpty();
    }
}
