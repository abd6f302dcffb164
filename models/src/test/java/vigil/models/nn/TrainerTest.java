package vigil.models.nn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainerTest {
    private static final Trainer TRAINER = new Trainer(60, 16, 0.02, 0);

    @Test
    void learnsExclusiveOrAndRepeatsExactly() {
        List<Example> test = exclusiveOr(2, false);
        float[][] logits = Trainer.predict(trained(List.of()), Example.inputs(test));
        long right = IntStream.range(0, test.size())
                .filter(i -> CrossEntropy.probability(logits[i], test.get(i).label()) > 0.5)
                .count();
        assertThat(right).isGreaterThan(180);
        assertThat(Trainer.predict(trained(List.of()), Example.inputs(test))).isDeepEqualTo(logits);
    }

    @Test
    void keepsThePassWithTheLowestValidationLoss() {
        List<Example> contrary = exclusiveOr(2, true);
        assertThat(loss(trained(contrary), contrary)).isLessThan(1.2);
        assertThat(loss(trained(List.of()), contrary)).isGreaterThan(3);
    }

    @Test
    void balancingGivesEachClassTheSameWeight() {
        float[] input = {};
        List<Example> examples = List.of(new Example(input, 0, 1), new Example(input, 0, 3), new Example(input, 1, 1));
        assertThat(Example.balanced(examples)).extracting(Example::weight).containsExactly(0.375, 1.125, 1.5);
    }

    private static double loss(Layer network, List<Example> examples) {
        return CrossEntropy.of(Trainer.predict(network, Example.inputs(examples)), examples)
                .loss();
    }

    private static Layer trained(List<Example> validation) {
        Random random = new Random(1);
        Shape hidden = new Shape(1, 8);
        Layer network =
                Sequential.of(new Dense(new Shape(1, 2), 8, random), new Elu(hidden), new Dense(hidden, 2, random));
        TRAINER.fit(network, exclusiveOr(1, false), validation, 1, () -> {});
        return network;
    }

    private static List<Example> exclusiveOr(long seed, boolean inverted) {
        return Arrays.stream(GradientCheck.gaussian(200, 2, seed))
                .map(point -> new Example(point, (point[0] * point[1] > 0) == inverted ? 0 : 1, 1))
                .toList();
    }
}
