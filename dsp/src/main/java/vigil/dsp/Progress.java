package vigil.dsp;

import java.util.concurrent.atomic.AtomicLong;

/** Hears how far a long job has come. Any thread may call it, and often. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void update(long done, long total);

    /** Counts equal steps: run it after each, from any thread. */
    default Runnable counter(long steps) {
        AtomicLong done = new AtomicLong();
        return () -> update(done.incrementAndGet(), steps);
    }
}
