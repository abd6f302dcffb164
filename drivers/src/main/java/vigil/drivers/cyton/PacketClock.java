package vigil.drivers.cyton;

/** Numbers and times packets. Their counter wraps every 256, so the host's clock says how often it did in a silence. */
final class PacketClock {
    private static final int WRAP = 256;

    /** Arrivals are late by a varying amount and never early, so the estimate may fall at once but rise only slowly. */
    private static final double FASTEST_RISE = 1.12;

    /** Consecutive counters after a pause mean a delay, unless the pause was this close to whole wraps. */
    private static final double WRAP_TOLERANCE_PACKETS = 12;

    private boolean started;
    private long number;
    private long nanos;
    private boolean wrapped;

    void clear() {
        started = false;
    }

    /** Returns how many packets further on this one is than the last; 0 for a repeat. */
    long advance(int counter, long arrivalNanos, double periodNanos) {
        if (!started) {
            started = true;
            number = counter;
            nanos = arrivalNanos;
            wrapped = false;
            return 1;
        }
        long steps = Math.floorMod(counter - number, WRAP);
        double unexplained = (arrivalNanos - nanos) / periodNanos - steps;
        long wraps = Math.max(0, Math.round(unexplained / WRAP));
        wrapped = wraps > 0 && (steps != 1 || Math.abs(unexplained - wraps * WRAP) < WRAP_TOLERANCE_PACKETS);
        steps += wrapped ? wraps * WRAP : 0;
        number += steps;
        nanos += Math.min(arrivalNanos - nanos, (long) (steps * periodNanos * FASTEST_RISE));
        return steps;
    }

    /** The latest packet's counter, had it never wrapped. */
    long number() {
        return number;
    }

    long nanos() {
        return nanos;
    }

    /** Whether the clock had to settle the latest step. */
    boolean wrapped() {
        return wrapped;
    }
}
