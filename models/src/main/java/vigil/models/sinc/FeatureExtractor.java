package vigil.models.sinc;

import static vigil.models.sinc.Sizes.BATCH;
import static vigil.models.sinc.Sizes.BLOCK_MAPS;
import static vigil.models.sinc.Sizes.DEPTH;
import static vigil.models.sinc.Sizes.FILTERS;
import static vigil.models.sinc.Sizes.HALF_TAPS;
import static vigil.models.sinc.Sizes.LANES;
import static vigil.models.sinc.Sizes.MAPS;
import static vigil.models.sinc.Sizes.POOLS;
import static vigil.models.sinc.Sizes.POOL_STRIDE;
import static vigil.models.sinc.Sizes.POOL_WIDTH;
import static vigil.models.sinc.Sizes.TAPS;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Normaliser;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.models.quant.Operators;

/** The paper's layers from the band-passes to the pool, as one. It takes up to 32 {@link EpochCode}s. */
final class FeatureExtractor implements Layer {
    private final int channels;
    private final SincBank bank;
    private final SpatialFilters spatial;
    private final BandNorm bandNorm = new BandNorm();
    private final MapNorm mapNorm;
    private final List<Block> blocks = new ArrayList<>();
    private final float[][] gainGradients = new float[FILTERS][SincBank.BINS];

    private record Block(int firstMap, FilterBlock filters, ActivationBlock activation) {}

    FeatureExtractor(int channels, RandomGenerator random) {
        this.channels = channels;
        bank = new SincBank(random);
        spatial = new SpatialFilters(channels, random);
        mapNorm = new MapNorm(bandNorm.normaliser(), spatial);
        float[][] scratch = Kernels.rows(Hartley.SIZE, LANES);
        for (int map = 0; map < MAPS; map += BLOCK_MAPS) {
            FilterBlock filters = new FilterBlock(bank, map / DEPTH, scratch);
            blocks.add(new Block(map, filters, new ActivationBlock(map, mapNorm, filters.signals())));
        }
    }

    Passband passband(int filter) {
        return bank.passband(filter);
    }

    float spatialWeight(int map, int channel) {
        return spatial.weights().values()[map * channels + channel];
    }

    @Override
    public Shape shape() {
        return new Shape(POOLS, MAPS);
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        if (batch.length > BATCH) {
            throw new IllegalArgumentException("a batch holds " + BATCH + " epochs at most, not " + batch.length);
        }
        boolean training = mode instanceof Mode.Training;
        bank.design();
        if (training) {
            bandNorm.useBatch(batch, channels, bank);
        } else {
            bandNorm.useStored();
        }
        spatial.load(batch);
        float[][] pooled = new float[batch.length][POOLS * MAPS];
        for (Block block : blocks) {
            spatial.forward(block.firstMap, block.filters.spectra());
            block.filters.forward();
            block.activation.forward(training, pooled);
        }
        return pooled;
    }

    /** It is always the first layer, so it returns no gradient. */
    @Override
    public float[][] backward(float[][] gradient) {
        for (Block block : blocks) {
            spatial.backward(
                    block.firstMap, block.filters.backward(block.activation.backward(gradient), gainGradients));
        }
        for (int filter = 0; filter < FILTERS; filter++) {
            bank.backward(
                    filter, gainGradients[filter], bandNorm.backward(filter, mapNorm.gradientTimesSignal(filter)));
        }
        return new float[0][];
    }

    /** In the paper's order, with each norm folded into the layer before it. The input is {@code [1, channels, time, 1]}. */
    @Override
    public Node export(Node input) {
        return Operators.averagePool(Operators.elu(exportMix(exportFilters(input))), POOL_WIDTH, POOL_STRIDE);
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(
                        bank.parameters(),
                        bandNorm.normaliser().parameters(),
                        List.of(spatial.weights()),
                        mapNorm.normaliser().parameters())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<float[]> statistics() {
        return Stream.of(bandNorm.normaliser(), mapNorm.normaliser())
                .flatMap(norm -> norm.statistics().stream())
                .toList();
    }

    private Node exportFilters(Node input) {
        bank.design();
        bandNorm.useStored();
        Normaliser norm = bandNorm.normaliser();
        float[] weights = new float[FILTERS * TAPS];
        float[] bias = new float[FILTERS];
        for (int filter = 0; filter < FILTERS; filter++) {
            for (int tap = 0; tap < TAPS; tap++) {
                weights[filter * TAPS + tap] =
                        (float) (norm.scale(filter) * bank.taps(filter)[Math.abs(tap + 1 - HALF_TAPS)]);
            }
            bias[filter] = (float) norm.offset(filter);
        }
        return Operators.convolution(input, weights, bias);
    }

    private Node exportMix(Node filtered) {
        Normaliser norm = mapNorm.normaliser();
        float[] weights = new float[channels * MAPS];
        float[] bias = new float[MAPS];
        for (int map = 0; map < MAPS; map++) {
            norm.useStored(map);
            for (int channel = 0; channel < channels; channel++) {
                weights[channel * MAPS + map] = (float) (norm.scale(map) * spatialWeight(map, channel));
            }
            bias[map] = (float) norm.offset(map);
        }
        return Operators.mixRows(filtered, weights, bias);
    }
}
