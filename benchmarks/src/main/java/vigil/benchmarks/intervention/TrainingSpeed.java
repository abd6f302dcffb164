package vigil.benchmarks.intervention;

import static vigil.models.sinc.SincShallowNet.EPOCH_SAMPLES;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import vigil.dsp.Parallel;
import vigil.models.nn.Example;
import vigil.models.sinc.SincShallowNet;

/**
 * Vigil's side of {@code peers/intervention_speed.py}. Arguments: a file of little-endian float epochs of 27 channels,
 * the number of repeats, and the passes in each. As in a real run, each core trains one fold's network. Each repeat
 * prints its seconds for a batch of 32.
 */
public final class TrainingSpeed {
    private static final int WARM_UPS = 2;

    private TrainingSpeed() {}

    public static void main(String[] args) throws IOException {
        List<Example> examples = read(Path.of(args[0]));
        int passes = Integer.parseInt(args[2]);
        int cores = Runtime.getRuntime().availableProcessors();
        double batches = (double) cores
                * passes
                * examples.size()
                / SincShallowNet.trainer(passes).batchSize();
        for (int repeat = -WARM_UPS; repeat < Integer.parseInt(args[1]); repeat++) {
            long start = System.nanoTime();
            Parallel.forEach(cores, fold -> {
                SincShallowNet network = new SincShallowNet(Simulation.CHANNELS.size(), new SplittableRandom(fold));
                SincShallowNet.trainer(passes).fit(network.layers(), examples, List.of(), fold, () -> {});
            });
            if (repeat >= 0) {
                System.out.println((System.nanoTime() - start) / 1e9 / batches);
            }
        }
    }

    private static List<Example> read(Path file) throws IOException {
        FloatBuffer values = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        List<Example> examples = new ArrayList<>();
        float[] epoch = new float[Simulation.CHANNELS.size() * EPOCH_SAMPLES];
        while (values.hasRemaining()) {
            values.get(epoch);
            examples.add(new Example(SincShallowNet.encode(epoch), examples.size() % 2, 1));
        }
        return examples;
    }
}
