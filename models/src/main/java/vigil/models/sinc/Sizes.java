package vigil.models.sinc;

/** The published sizes (Borra et al. 2025, Table 2), and those of the blocks in which the work is done. */
final class Sizes {
    static final double RATE_HZ = 125;
    static final int SAMPLES = 250;
    static final int FILTERS = 32;
    /** A filter's 63 taps are symmetric, so it is known by its centre and one side. */
    static final int HALF_TAPS = 32;

    static final int TAPS = 2 * HALF_TAPS - 1;
    /** Spatial filters for each band-pass. Each gives one map. */
    static final int DEPTH = 2;

    static final int MAPS = FILTERS * DEPTH;
    static final int POOL_WIDTH = 63;
    static final int POOL_STRIDE = 13;
    static final int POOLS = (SAMPLES - POOL_WIDTH) / POOL_STRIDE + 1;
    static final int BATCH = 32;

    /** More maps at a time make longer loops, fewer stay in the cache. */
    static final int BLOCK_MAPS = 16;
    /** In a block's rows, lane {@code map * BATCH + example}. */
    static final int LANES = BLOCK_MAPS * BATCH;

    private Sizes() {}
}
