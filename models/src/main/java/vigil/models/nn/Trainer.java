package vigil.models.nn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Trains a classifier that ends in logits, by Adam on shuffled batches.
 *
 * @param passes how often it sees each example
 */
public record Trainer(int passes, int batchSize, double learningRate, double weightDecay) {
    private static final int INFERENCE_BATCH = 32;

    public Trainer {
        if (passes < 1 || batchSize < 2) {
            throw new IllegalArgumentException("cannot train " + passes + " passes in batches of " + batchSize);
        }
    }

    /**
     * Leaves the network as it was after the pass with the lowest validation loss, or after the last pass if there are
     * no validation examples.
     *
     * @param afterPass is called after each pass, for progress
     * @return the pass that was kept, counted from 1
     */
    public int fit(Layer network, List<Example> training, List<Example> validation, long seed, Runnable afterPass) {
        RandomGenerator random = new SplittableRandom(seed);
        Random shuffler = new Random(random.nextLong());
        Mode mode = new Mode.Training(random);
        Adam adam = new Adam(network.parameters(), learningRate, weightDecay);
        List<Example> order = new ArrayList<>(training);
        List<float[]> state = state(network);
        List<float[]> best = state;
        double lowestLoss = Double.POSITIVE_INFINITY;
        int keptPass = passes;
        for (int pass = 1; pass <= passes; pass++) {
            Collections.shuffle(order, shuffler);
            runPass(network, order, mode, adam);
            double loss = validation.isEmpty() ? Double.POSITIVE_INFINITY : loss(network, validation);
            if (loss < lowestLoss) {
                lowestLoss = loss;
                keptPass = pass;
                best = state.stream().map(float[]::clone).toList();
            }
            afterPass.run();
        }
        for (int i = 0; i < state.size(); i++) {
            System.arraycopy(best.get(i), 0, state.get(i), 0, state.get(i).length);
        }
        return keptPass;
    }

    /** Runs inference on any number of inputs. */
    public static float[][] predict(Layer network, List<float[]> inputs) {
        float[][] outputs = new float[inputs.size()][];
        for (int start = 0; start < outputs.length; start += INFERENCE_BATCH) {
            int end = Math.min(outputs.length, start + INFERENCE_BATCH);
            float[][] batch = network.forward(inputs.subList(start, end).toArray(float[][]::new), Mode.INFERENCE);
            System.arraycopy(batch, 0, outputs, start, batch.length);
        }
        return outputs;
    }

    private void runPass(Layer network, List<Example> order, Mode mode, Adam adam) {
        // A last batch of one has no variance to normalise by; the next shuffle leaves out another example.
        for (int start = 0; start < order.size() - 1; start += batchSize) {
            List<Example> batch = order.subList(start, Math.min(order.size(), start + batchSize));
            float[][] logits = network.forward(Example.inputs(batch).toArray(float[][]::new), mode);
            network.backward(CrossEntropy.of(logits, batch).gradient());
            adam.step();
        }
    }

    private static double loss(Layer network, List<Example> examples) {
        return CrossEntropy.of(predict(network, Example.inputs(examples)), examples)
                .loss();
    }

    private static List<float[]> state(Layer network) {
        return Stream.concat(network.parameters().stream().map(Parameter::values), network.statistics().stream())
                .toList();
    }
}
