package vigil.models.sinc;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import vigil.models.nn.Parameter;

/** Inputs and weights with nothing special about them, so that no term of a formula can hide behind a 0 or a 1. */
final class TestEpochs {
    private TestEpochs() {}

    /** Slow noise with an offset. */
    static float[][] plain(int count, int channels) {
        Random random = new Random(4);
        float[][] epochs = new float[count][channels * Sizes.SAMPLES];
        for (float[] epoch : epochs) {
            double level = 0;
            for (int i = 0; i < epoch.length; i++) {
                level = 0.9 * level + 5 * random.nextGaussian();
                epoch[i] = (float) (level + 6);
            }
        }
        return epochs;
    }

    static float[][] encoded(float[][] epochs) {
        return Arrays.stream(epochs).map(SincShallowNet::encode).toArray(float[][]::new);
    }

    static SincShallowNet network(int channels) {
        SincShallowNet network = new SincShallowNet(channels, new SplittableRandom(1));
        Random random = new Random(2);
        for (Parameter parameter : network.layers().parameters()) {
            for (int i = 0; i < parameter.values().length; i++) {
                parameter.values()[i] += (float) (0.2 * random.nextGaussian());
            }
            parameter.constraint().accept(parameter.values());
        }
        return network;
    }
}
