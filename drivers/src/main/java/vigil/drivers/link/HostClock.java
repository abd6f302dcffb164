package vigil.drivers.link;

import java.util.concurrent.locks.LockSupport;

/** The monotonic clock that a driver waits by. Emulators supply a virtual one. */
public interface HostClock {
    long MILLISECOND = 1_000_000L;
    long SECOND = 1_000_000_000L;

    HostClock SYSTEM = new HostClock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void sleep(long nanos) {
            long end = System.nanoTime() + nanos;
            for (long left = nanos; left > 0; left = end - System.nanoTime()) {
                LockSupport.parkNanos(left);
            }
        }

        @Override
        public long fromNanoTime(long nanoTime) {
            return nanoTime;
        }
    };

    long nanos();

    /** Never returns early, since data-sheet waits are minimums. */
    void sleep(long nanos);

    /** This clock's reading at a moment of {@link System#nanoTime()}. Any thread may ask. */
    long fromNanoTime(long nanoTime);
}
