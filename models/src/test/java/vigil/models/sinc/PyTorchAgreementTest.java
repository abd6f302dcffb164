package vigil.models.sinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.fixtures.Needs;
import vigil.fixtures.Shared;
import vigil.models.nn.Adam;
import vigil.models.nn.CrossEntropy;
import vigil.models.nn.Dropout;
import vigil.models.nn.Example;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Sequential;

/** PyTorch runs the paper's layer order in double precision, from the same weights. Dropout is off on both sides. */
class PyTorchAgreementTest {
    private static final int CHANNELS = 27;
    private static final int[] LABELS = {0, 1, 1, 0, 1};
    private static final float[] CLASS_WEIGHTS = {1.5f, 1};
    private static final int SHIFT_OF_FIRST_NORM = 3;
    private static final Map<String, double[]> THEIRS = new HashMap<>();
    private static final Map<String, double[]> OURS = new HashMap<>();

    @BeforeAll
    static void runBoth(@TempDir Path folder) throws IOException, InterruptedException {
        float[][] epochs = TestEpochs.plain(LABELS.length, CHANNELS);
        SincShallowNet network = TestEpochs.network(CHANNELS);
        runPyTorch(network.layers().parameters(), epochs, folder.resolve("given.txt"));
        runVigil(network, TestEpochs.encoded(epochs));
    }

    @Test
    void theForwardPassAgreesInTrainingAndInference() {
        List.of("logits", "loss", "inference").forEach(name -> assertAgrees(name, 2e-5));
        IntStream.range(0, 4).forEach(i -> assertAgrees("statistic" + i, 2e-5));
    }

    @Test
    void everyGradientAgrees() {
        IntStream.range(0, 9).filter(i -> i != SHIFT_OF_FIRST_NORM).forEach(i -> assertAgrees("gradient" + i, 2e-4));
        assertThat(THEIRS.get("gradient" + SHIFT_OF_FIRST_NORM))
                .as("the second norm removes any shift")
                .containsExactly(OURS.get("gradient" + SHIFT_OF_FIRST_NORM), within(1e-12));
    }

    @Test
    void oneAdamStepAgreesToAFiftiethOfItsLength() {
        for (int i = 0; i < 9; i++) {
            assertThat(OURS.get("stepped" + i)).containsExactly(THEIRS.get("stepped" + i), within(2e-6));
        }
    }

    @Test
    void deepLiftEqualsTheRescaleRuleRunThroughEveryLayer() {
        assertAgrees("deeplift", 2e-5);
    }

    @Test
    void theBenchmarksReorderedRivalsAreTheSameNetwork() {
        assertThat(THEIRS.get("reordered")).containsExactly(THEIRS.get("logits"), within(1e-9));
        assertThat(THEIRS.get("reordered_fft")).containsExactly(THEIRS.get("logits"), within(1e-9));
    }

    private static void assertAgrees(String name, double shareOfLargest) {
        double largest = Arrays.stream(THEIRS.get(name)).map(Math::abs).max().orElseThrow();
        assertThat(OURS.get(name)).as(name).containsExactly(THEIRS.get(name), within(shareOfLargest * largest));
    }

    private static void runVigil(SincShallowNet network, float[][] codes) {
        Layer layers = new Sequential(network.layers().layers().stream()
                .filter(layer -> !(layer instanceof Dropout))
                .toList());
        float[][] logits = layers.forward(codes, new Mode.Training(new SplittableRandom(1)));
        CrossEntropy loss = CrossEntropy.of(
                logits,
                IntStream.range(0, codes.length)
                        .mapToObj(i -> new Example(codes[i], LABELS[i], CLASS_WEIGHTS[LABELS[i]]))
                        .toList());
        layers.backward(loss.gradient());
        OURS.put("logits", flat(logits));
        OURS.put("loss", new double[] {loss.loss()});
        keep("gradient", layers.parameters().stream().map(Parameter::gradient).toList());
        new Adam(layers.parameters(), SincShallowNet.trainer(1).learningRate(), 0).step();
        keep("stepped", layers.parameters().stream().map(Parameter::values).toList());
        keep("statistic", layers.statistics());
        OURS.put("inference", flat(layers.forward(codes, Mode.INFERENCE)));
        OURS.put(
                "deeplift",
                Arrays.stream(network.contributions(List.of(codes), 1))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    private static void runPyTorch(List<Parameter> parameters, float[][] epochs, Path given)
            throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>(List.of(
                line("labels", Arrays.stream(LABELS).asDoubleStream().toArray()),
                line("class_weights", flat(CLASS_WEIGHTS)),
                line("epochs", flat(epochs))));
        IntStream.range(0, parameters.size())
                .forEach(i ->
                        lines.add(line("parameter" + i, flat(parameters.get(i).values()))));
        Process python = new ProcessBuilder(
                        Needs.python("torch"),
                        Shared.inProject("models/src/test/resources/vigil/models/sinc/judge.py")
                                .toString(),
                        Shared.inProject("benchmarks/peers").toString())
                .redirectInput(Files.write(given, lines).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        python.inputReader()
                .lines()
                .map(line -> line.split(" "))
                .forEach(words -> THEIRS.put(
                        words[0],
                        Arrays.stream(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        assertThat(python.waitFor()).isZero();
    }

    private static void keep(String name, List<float[]> arrays) {
        IntStream.range(0, arrays.size()).forEach(i -> OURS.put(name + i, flat(arrays.get(i))));
    }

    private static String line(String name, double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" ", name + " ", ""));
    }

    private static double[] flat(float[]... rows) {
        return Arrays.stream(rows)
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(i -> row[i]))
                .toArray();
    }
}
