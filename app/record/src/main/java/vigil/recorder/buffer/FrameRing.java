package vigil.recorder.buffer;

import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jctools.queues.atomic.SpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/** Carries frames from one thread to one other, in blocks that are all made in advance. */
public final class FrameRing {
    /** Short enough for traces to look live, long enough that the consumer wakes rarely. */
    public static final double BLOCK_SECONDS = 0.04;

    private static final long BLOCK_NANOS = (long) (BLOCK_SECONDS * 1e9);
    private static final long RETRY_NANOS = 1_000_000;

    private final Queue<FrameBlock> free;
    private final Queue<FrameBlock> filled;
    private @Nullable FrameBlock filling;
    private volatile boolean ended;
    private volatile boolean abandoned;
    private volatile @Nullable Thread consumer;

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

    /** For a producer whose clock can wait: blocks until there is room, unless the consumer has given up. */
    public boolean put(long sample, int[] frame) {
        while (!offer(sample, frame)) {
            if (abandoned) {
                return false;
            }
            LockSupport.unpark(consumer);
            LockSupport.parkNanos(RETRY_NANOS);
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
        LockSupport.unpark(consumer);
    }

    /** For the consumer, who gives the block back with {@link #release}. Null when none is waiting. */
    public @Nullable FrameBlock poll() {
        return filled.poll();
    }

    public void release(FrameBlock block) {
        free.add(block);
    }

    /** For the consumer: sleeps until the next block is due, or the producer needs room. */
    public void await() {
        consumer = Thread.currentThread();
        if (!ended && filled.isEmpty()) {
            LockSupport.parkNanos(BLOCK_NANOS);
        }
    }

    /** For the consumer: it will take no more. */
    public void abandon() {
        abandoned = true;
    }

    public boolean abandoned() {
        return abandoned;
    }

    /** For the consumer: true once the producer has ended and every block has been taken. */
    public boolean drained() {
        return ended && filled.isEmpty();
    }
}
