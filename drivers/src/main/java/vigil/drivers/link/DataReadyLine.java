package vigil.drivers.link;

/** The falling edges of a converter's DRDY pin, as the kernel queues them: oldest first, and 16 at most. */
@FunctionalInterface
public interface DataReadyLine {
    long NO_EDGE = Long.MIN_VALUE;

    /** Returns the time of the next edge on the host's clock, or {@link #NO_EDGE} after the timeout. */
    long nextEdge(long timeoutNanos);
}
