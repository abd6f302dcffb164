package vigil.drivers.emulator;

import java.util.concurrent.atomic.AtomicLong;
import vigil.drivers.link.HostClock;

/**
 * Time that passes only when the driver waits, so that this machine's scheduler can never cost a frame. It is paced
 * against real time in blocks, and runs behind it rather than ahead, as a real board does.
 */
public final class VirtualClock implements HostClock {
    private static final long BLOCK_NANOS = 40 * MILLISECOND;

    private final double speed;
    private final AtomicLong now = new AtomicLong();
    private volatile Anchor anchor = new Anchor(0, System.nanoTime());
    private long released;

    /** The speed is a multiple of real time; an infinite one never waits. */
    VirtualClock(double speed) {
        this.speed = speed;
    }

    @Override
    public long nanos() {
        return now.get();
    }

    @Override
    public void sleep(long nanos) {
        advanceTo(nanos() + nanos);
    }

    @Override
    public long fromNanoTime(long nanoTime) {
        Anchor from = anchor;
        return Double.isInfinite(speed) ? nanos() : from.virtual + Math.round((nanoTime - from.real) * speed);
    }

    /** Forgets the real time that passed while nobody used the board, which would otherwise be caught up. */
    public void resume() {
        released = nanos();
        anchor = new Anchor(released, System.nanoTime());
    }

    void advanceTo(long nanos) {
        if (nanos > released && Double.isFinite(speed)) {
            long due = anchor.real + Math.round((nanos - anchor.virtual) / speed) + BLOCK_NANOS;
            SYSTEM.sleep(due - System.nanoTime());
            released = nanos + Math.round(BLOCK_NANOS * speed);
        }
        now.lazySet(Math.max(nanos, nanos()));
    }

    private record Anchor(long virtual, long real) {}
}
