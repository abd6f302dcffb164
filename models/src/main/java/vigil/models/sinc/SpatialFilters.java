package vigil.models.sinc;

import static vigil.models.sinc.Sizes.BATCH;
import static vigil.models.sinc.Sizes.BLOCK_MAPS;
import static vigil.models.sinc.Sizes.MAPS;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import vigil.models.nn.Parameter;

/**
 * Mixes the channels' spectra into maps. A weight is the same for every bin and example, so here a row is a tile of
 * several bins of the whole batch; the blocks have one row a bin, and runs of {@code BATCH} are copied between the two.
 */
final class SpatialFilters {
    private static final int TILE_BINS = 16;
    private static final int TILES = Hartley.SIZE / TILE_BINS;
    private static final int TILE = TILE_BINS * BATCH;
    private static final int MAPS_TOGETHER = 2;
    private static final int CHANNELS_TOGETHER = 3;
    private static final double MAX_NORM = 1;

    /**
     * Adam moves a weight by about 0.0001 a step, so the usual start of up to 0.19 would outlast the training, and the
     * scalp map would show it. The batch norm that follows makes the scale itself irrelevant.
     */
    private static final double START_BOUND = 0.01;

    private final int channels;
    private final Parameter weights;
    /** {@code [tile][channel]}, and the same rows as {@code [channel][tile]}. */
    private final float[][][] byTile;

    private final float[][][] byChannel;
    private final float[][] mixed = Kernels.rows(BLOCK_MAPS, TILE);
    private final float[][][] gradientTiles = new float[BLOCK_MAPS][][];
    private final float[][] sums = Kernels.rows(MAPS_TOGETHER * CHANNELS_TOGETHER, TILE);
    private final float[] absent;

    SpatialFilters(int channels, RandomGenerator random) {
        this.channels = channels;
        weights = Parameter.uniform("spatial.weights", MAPS * channels, START_BOUND, random)
                .withMaxNorm(channels, MAX_NORM);
        byTile = new float[TILES][][];
        Arrays.setAll(byTile, tile -> Kernels.rows(channels, TILE));
        byChannel = new float[channels][TILES][];
        for (int channel = 0; channel < channels; channel++) {
            for (int tile = 0; tile < TILES; tile++) {
                byChannel[channel][tile] = byTile[tile][channel];
            }
        }
        Arrays.setAll(gradientTiles, map -> Kernels.rows(TILES, TILE));
        absent = new float[channels * Hartley.SIZE];
    }

    /** {@code [map * channels + channel]}. */
    Parameter weights() {
        return weights;
    }

    double weightSum(int map) {
        double sum = 0;
        for (int channel = 0; channel < channels; channel++) {
            sum += weights.values()[map * channels + channel];
        }
        return sum;
    }

    /** Zeros fill a short batch, and add nothing to any sum. */
    void load(float[][] codes) {
        float[][] full = Arrays.copyOf(codes, BATCH);
        Arrays.fill(full, codes.length, BATCH, absent);
        for (int channel = 0; channel < channels; channel++) {
            for (int example = 0; example < BATCH; example += 4) {
                interleaveFour(full, example, channel);
            }
        }
    }

    /** Writes the spectra of one block of maps. */
    void forward(int firstMap, float[][] spectra) {
        for (int tile = 0; tile < TILES; tile++) {
            for (int channel = 0; channel < channels; ) {
                channel += mixSome(firstMap, byTile[tile], channel);
            }
            for (int bin = 0; bin < TILE_BINS; bin++) {
                for (int map = 0; map < BLOCK_MAPS; map++) {
                    System.arraycopy(mixed[map], bin * BATCH, spectra[tile * TILE_BINS + bin], map * BATCH, BATCH);
                }
            }
        }
    }

    /** Takes the loss's gradient at those spectra. */
    void backward(int firstMap, float[][] gradient) {
        for (int bin = 0; bin < Hartley.SIZE; bin++) {
            for (int map = 0; map < BLOCK_MAPS; map++) {
                float[] tile = gradientTiles[map][bin / TILE_BINS];
                System.arraycopy(gradient[bin], map * BATCH, tile, bin % TILE_BINS * BATCH, BATCH);
            }
        }
        for (int channel = 0; channel < channels; channel += CHANNELS_TOGETHER) {
            for (int map = 0; map < BLOCK_MAPS; map += MAPS_TOGETHER) {
                correlate(firstMap, map, channel, Math.min(CHANNELS_TOGETHER, channels - channel));
            }
        }
    }

    private void interleaveFour(float[][] codes, int example, int channel) {
        float[] a = codes[example];
        float[] b = codes[example + 1];
        float[] c = codes[example + 2];
        float[] d = codes[example + 3];
        int from = channel * Hartley.SIZE;
        for (float[] tile : byChannel[channel]) {
            for (int lane = example; lane < TILE; lane += BATCH) {
                tile[lane] = a[from];
                tile[lane + 1] = b[from];
                tile[lane + 2] = c[from];
                tile[lane + 3] = d[from++];
            }
        }
    }

    /** Adds the next few channels, which stay in the cache, to every map. Returns how many it took. */
    private int mixSome(int firstMap, float[][] rows, int channel) {
        int left = channels - channel;
        boolean five = left >= 5 && left % 4 != 0;
        int count = five ? 5 : left >= 4 ? 4 : 1;
        float[] values = weights.values();
        for (int map = 0; map < BLOCK_MAPS; map++) {
            int at = (firstMap + map) * channels + channel;
            if (channel == 0) {
                Arrays.fill(mixed[map], 0);
            }
            switch (count) {
                case 5 -> Kernels.addFive(mixed[map], values, at, rows, channel, 1, TILE);
                case 4 -> Kernels.addFour(mixed[map], values, at, rows, channel, 1, TILE);
                default -> Kernels.addScaled(mixed[map], values[at], rows[channel], TILE);
            }
        }
        return count;
    }

    /** A few maps against a few channels, so that each row serves several products while it is in the cache. */
    private void correlate(int firstMap, int map, int channel, int channelCount) {
        int pairs = MAPS_TOGETHER * channelCount;
        for (int tile = 0; tile < TILES; tile += 3) {
            for (int pair = 0; pair < pairs; pair++) {
                float[][] slopes = gradientTiles[map + pair % MAPS_TOGETHER];
                Kernels.addProducts(sums[pair], slopes, byChannel[channel + pair / MAPS_TOGETHER], tile, TILE);
            }
        }
        for (int pair = 0; pair < pairs; pair++) {
            int weight = (firstMap + map + pair % MAPS_TOGETHER) * channels + channel + pair / MAPS_TOGETHER;
            weights.gradient()[weight] += Kernels.sum(sums[pair], 0, TILE);
            Arrays.fill(sums[pair], 0);
        }
    }
}
