package vigil.models.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import vigil.models.nn.Dense;
import vigil.models.nn.Dropout;
import vigil.models.nn.Elu;
import vigil.models.nn.Example;
import vigil.models.nn.Layer;
import vigil.models.nn.Sequential;
import vigil.models.nn.Shape;
import vigil.models.nn.Trainer;
import vigil.models.patterns.Lessons.Lesson;
import vigil.models.quant.Quantiser;

/** One training of the network, as int8. */
record Fit(byte[] tflite, Scaling scaling) {
    private static final Trainer TRAINER = new Trainer(8, 64, 2e-3, 1e-3);
    private static final Trainer SETTLING = new Trainer(3, 256, 4e-4, 1e-3);
    private static final int HIDDEN = 32;
    private static final int CALIBRATION_PAGES = 500;

    static Fit of(List<Lesson> lessons, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Scaling scaling = Scaling.of(traces(lessons));
        List<Example> examples = lessons.stream()
                .map(lesson -> new Example(inRow(lesson.traces(), scaling), lesson.label(), 1))
                .toList();
        Shape input = new Shape(1, Page.FEATURES);
        Shape hidden = new Shape(1, HIDDEN);
        Layer network = new Pooling(Sequential.of(
                new Dropout(input, 0.1),
                new Dense(input, HIDDEN, random),
                new Elu(hidden),
                new Dense(hidden, HIDDEN, random),
                new Elu(hidden),
                new Dense(hidden, Pattern.values().length, random)));
        TRAINER.fit(network, examples, List.of(), random.nextLong(), () -> {});
        SETTLING.fit(network, examples, List.of(), random.nextLong(), () -> {});
        List<float[]> calibration = traces(lessons.subList(0, Math.min(lessons.size(), CALIBRATION_PAGES))).stream()
                .map(scaling::apply)
                .toList();
        return new Fit(Quantiser.toInt8(network.export(input.asInput()), calibration), scaling);
    }

    private static List<float[]> traces(List<Lesson> lessons) {
        return lessons.stream()
                .flatMap(lesson -> Arrays.stream(lesson.traces()))
                .toList();
    }

    private static float[] inRow(float[][] traces, Scaling scaling) {
        float[] row = new float[traces.length * Page.FEATURES];
        for (int trace = 0; trace < traces.length; trace++) {
            System.arraycopy(scaling.apply(traces[trace]), 0, row, trace * Page.FEATURES, Page.FEATURES);
        }
        return row;
    }
}
