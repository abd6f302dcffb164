package vigil.models.prognosis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import vigil.models.classify.Standardiser;
import vigil.models.nn.Example;
import vigil.models.nn.Layer;
import vigil.models.nn.Trainer;
import vigil.models.prognosis.samples.Samples;
import vigil.models.quant.Quantiser;
import vigil.models.sccnn.Architecture;
import vigil.stats.Folds;
import vigil.tflite.Interpreter;

/** A network with the scaling of its inputs, both from the training samples alone. One thread uses it at a time. */
public record TrainedNetwork(Standardiser scaling, Layer network, Samples training) {
    private static final int BATCH = 32;
    private static final double LEARNING_RATE = 4e-5;
    private static final double WEIGHT_DECAY = 1e-4;

    /** In standard deviations. Bounds what one artefact can do, and the range that 8 bits must cover. */
    private static final double LARGEST_INPUT = 5;

    /** Every patient weighs the same within an outcome, and so do the two outcomes. */
    public static TrainedNetwork fit(Architecture architecture, Samples training, int passes, long seed) {
        Standardiser scaling = Standardiser.fit(training.rows());
        List<Example> examples = new ArrayList<>();
        for (int[] own : Folds.rowsOfEach(training.patients())) {
            for (int row : own) {
                examples.add(
                        new Example(input(scaling, training.rows()[row]), training.labels()[row], 1.0 / own.length));
            }
        }
        SplittableRandom random = new SplittableRandom(seed);
        Layer network = architecture.build(training.shape(), random);
        // No early stopping: the two or three patients that could be spared for it would choose by luck.
        new Trainer(passes, BATCH, LEARNING_RATE, WEIGHT_DECAY)
                .fit(network, Example.balanced(examples), List.of(), random.nextLong(), () -> {});
        return new TrainedNetwork(scaling, network, training);
    }

    public static float[] input(Standardiser scaling, double[] sample) {
        double[] scaled = scaling.apply(sample);
        float[] input = new float[scaled.length];
        for (int i = 0; i < input.length; i++) {
            input[i] = (float) Math.max(-LARGEST_INPUT, Math.min(LARGEST_INPUT, scaled[i]));
        }
        return input;
    }

    /** Above zero speaks for label 1. */
    public static double score(float[] logits) {
        return logits[1] - logits[0];
    }

    public double[] scores(double[][] samples) {
        return Stream.of(Trainer.predict(network, inputs(samples)))
                .mapToDouble(TrainedNetwork::score)
                .toArray();
    }

    /** Calibrated on the training samples. */
    public byte[] toInt8() {
        return Quantiser.toInt8(network.export(training.shape().asInput()), inputs(training.rows()));
    }

    /** The scores that the runtime gives with the result of {@link #toInt8}. */
    public double[] scores(byte[] tflite, double[][] samples) {
        try (Interpreter interpreter = Interpreter.open(tflite)) {
            return inputs(samples).stream()
                    .mapToDouble(input -> score(interpreter.run(input)))
                    .toArray();
        }
    }

    private List<float[]> inputs(double[][] samples) {
        return Stream.of(samples).map(sample -> input(scaling, sample)).toList();
    }
}
