package vigil.models.sinc;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import vigil.models.nn.Dense;
import vigil.models.nn.Dropout;
import vigil.models.nn.Flatten;
import vigil.models.nn.Sequential;
import vigil.models.nn.Trainer;
import vigil.models.quant.Node;

/**
 * Tells two classes of 2 s epochs apart, and says by which frequencies and channels. An epoch is
 * {@code [channel * EPOCH_SAMPLES + time]}. One thread uses a network at a time.
 */
public final class SincShallowNet {
    public static final double RATE_HZ = Sizes.RATE_HZ;
    public static final int EPOCH_SAMPLES = Sizes.SAMPLES;

    private static final double DROPOUT = 0.5;
    private static final double DENSE_MAX_NORM = 0.25;
    /** Of Glorot's start. Random dense weights that outlast the training would pass for relevance. */
    private static final float DENSE_START_SHARE = 0.01f;

    private static final double LEARNING_RATE = 1e-4;

    private final int channels;
    private final FeatureExtractor features;
    private final Dense dense;
    private final Sequential layers;

    public SincShallowNet(int channels, RandomGenerator random) {
        this.channels = channels;
        features = new FeatureExtractor(channels, random);
        Flatten flatten = new Flatten(features.shape());
        dense = new Dense(flatten.shape(), 2, DENSE_MAX_NORM, random);
        float[] weights = dense.parameters().get(0).values();
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= DENSE_START_SHARE;
        }
        layers = Sequential.of(features, new Dropout(features.shape(), DROPOUT), flatten, dense);
    }

    /** The published optimiser and batch size. */
    public static Trainer trainer(int passes) {
        return new Trainer(passes, Sizes.BATCH, LEARNING_RATE, 0);
    }

    /** The form in which {@link #layers} and {@link #contributions} take an epoch. It serves every network. */
    public static float[] encode(float[] epoch) {
        return EpochCode.of(epoch);
    }

    /** From encoded epochs to two logits. */
    public Sequential layers() {
        return layers;
    }

    /** From a plain epoch to two logits, for the quantiser. */
    public Node export() {
        return layers.export(new Node.Input(1, channels, EPOCH_SAMPLES, 1));
    }

    public List<Passband> passbands() {
        return IntStream.range(0, Sizes.FILTERS).mapToObj(features::passband).toList();
    }

    /** Each channel's absolute weight, averaged over the spatial filters of one band-pass. */
    public double[] channelWeights(int filter) {
        double[] weights = new double[channels];
        for (int map = filter * Sizes.DEPTH; map < (filter + 1) * Sizes.DEPTH; map++) {
            for (int channel = 0; channel < channels; channel++) {
                weights[channel] += Math.abs(features.spatialWeight(map, channel)) / Sizes.DEPTH;
            }
        }
        return weights;
    }

    /**
     * DeepLIFT (Shrikumar et al. 2017) from one logit to the sinc layer's output, against an input of zeros:
     * {@code [epoch][filter]}, summed over channels and time. The rescale rule hands a unit's contribution on unchanged
     * to the units that feed it, and each pooled unit is fed by one filter only. So a filter's sum equals that of its
     * pooled units, where it is the dense weight times the change.
     */
    public double[][] contributions(List<float[]> encoded, int label) {
        float[] reference = Trainer.predict(features, List.of(encode(new float[channels * EPOCH_SAMPLES])))[0];
        float[][] pooled = Trainer.predict(features, encoded);
        double[][] contributions = new double[pooled.length][Sizes.FILTERS];
        for (int epoch = 0; epoch < pooled.length; epoch++) {
            for (int unit = 0; unit < reference.length; unit++) {
                double change = (double) pooled[epoch][unit] - reference[unit];
                contributions[epoch][unit % Sizes.MAPS / Sizes.DEPTH] += dense.weight(label, unit) * change;
            }
        }
        return contributions;
    }
}
