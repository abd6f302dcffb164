package vigil.drivers.link;

/** One sample of every channel. The driver fills the same one again and again, so that reading allocates nothing. */
public final class Frame {
    public final int[] counts;

    /** Bit c is set when the board senses that channel c's electrode is off. */
    public long leadOffMask;

    /** When it was converted, on the host's clock, as nearly as the driver knows. */
    public long nanos;

    /** Samples lost since the frame before; 0 for the first after a start. */
    public long missed;

    /** Why they were lost. */
    public Loss loss = Loss.MISSED;

    /** Whether a chip on a faster clock has skipped a conversion to stay level with the others. */
    public boolean slipped;

    public Frame(int channels) {
        counts = new int[channels];
    }
}
