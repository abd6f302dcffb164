package vigil.models.wakefulness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import vigil.dsp.math.Rows;
import vigil.models.card.Bounds;
import vigil.models.nn.Dense;
import vigil.models.nn.Elu;
import vigil.models.nn.Example;
import vigil.models.nn.Layer;
import vigil.models.nn.Sequential;
import vigil.models.nn.Shape;
import vigil.models.nn.Trainer;
import vigil.models.quant.Quantiser;
import vigil.models.wakefulness.TrainingSet.Window;
import vigil.stats.Permutations;

/** One training of the network, in float and as int8. */
record Fit(Layer network, byte[] tflite, Bounds envelope) {
    private static final Trainer TRAINER = new Trainer(20, 64, 1e-3, 1e-3);
    private static final int HIDDEN = 16;
    private static final int DRAWS_PER_LABEL = 6000;
    private static final int CALIBRATION_WINDOWS = 2000;
    private static final double MARGIN_DECADES = 0.5;
    /** The spread of the random slope, in decades of power per decade of frequency, and of each band's ripple. */
    private static final double TILT = 0.25;

    private static final double RIPPLE = 0.08;

    static Fit of(List<Window> windows, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Example> examples = new ArrayList<>();
        for (int label = 0; label < 2; label++) {
            List<List<List<Window>>> pools = byCollectionAndPerson(windows, label);
            for (int i = 0; i < DRAWS_PER_LABEL; i++) {
                Window window = Permutations.any(Permutations.any(pools.get(i % pools.size()), random), random);
                examples.add(new Example(disguised(window.features(), random), label, 1));
            }
        }
        Shape input = new Shape(1, Features.COUNT);
        Shape hidden = new Shape(1, HIDDEN);
        Layer network = Sequential.of(
                new Dense(input, HIDDEN, random),
                new Elu(hidden),
                new Dense(hidden, HIDDEN, random),
                new Elu(hidden),
                new Dense(hidden, 2, random));
        TRAINER.fit(network, examples, List.of(), random.nextLong(), () -> {});
        List<float[]> calibration = Stream.generate(
                        () -> Permutations.any(examples, random).input())
                .limit(CALIBRATION_WINDOWS)
                .toList();
        byte[] tflite = Quantiser.toInt8(network.export(input.asInput()), calibration);
        List<double[]> features =
                windows.stream().map(Window::features).map(Rows::doubles).toList();
        return new Fit(network, tflite, Bounds.around(features, MARGIN_DECADES));
    }

    /** Drawing by collection, then by person, keeps a long operation or a large data set from outvoting the rest. */
    private static List<List<List<Window>>> byCollectionAndPerson(List<Window> windows, int label) {
        Map<String, Map<String, List<Window>>> grouped = new TreeMap<>();
        windows.stream()
                .filter(window -> window.label() == label)
                .forEach(window -> grouped.computeIfAbsent(window.collection(), name -> new TreeMap<>())
                        .computeIfAbsent(window.person(), name -> new ArrayList<>())
                        .add(window));
        return grouped.values().stream()
                .map(people -> List.copyOf(people.values()))
                .toList();
    }

    /** As if recorded through another amplifier and reference, so that a data set's own are no clue. */
    private static float[] disguised(float[] features, RandomGenerator random) {
        double tilt = TILT * random.nextGaussian();
        double[] levels = new double[features.length];
        for (int band = 0; band < levels.length; band++) {
            levels[band] =
                    features[band] + tilt * StrictMath.log10(Features.centreHz(band)) + RIPPLE * random.nextGaussian();
        }
        return Features.centred(levels);
    }
}
