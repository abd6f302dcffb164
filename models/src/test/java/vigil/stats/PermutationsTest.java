package vigil.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;

class PermutationsTest {
    @Test
    void drawsOnAllCoresEqualThoseMadeOneAfterAnother() {
        double[] inTurn = IntStream.range(0, 500)
                .mapToDouble(draw -> Permutations.random(7, draw).nextDouble())
                .toArray();

        assertThat(Permutations.scores(500, 7, Progress.NONE, RandomGenerator::nextDouble))
                .containsExactly(inTurn)
                .doesNotHaveDuplicates();
    }

    @Test
    void everyDrawIsCountedOnce() {
        List<String> told = new CopyOnWriteArrayList<>();

        Permutations.draws(3, 1, (done, total) -> told.add(done + " of " + total), RandomGenerator::nextInt);

        assertThat(told).containsExactlyInAnyOrder("1 of 3", "2 of 3", "3 of 3");
    }

    @Test
    void twoSidedPValueIsTwiceTheSmallerTail() {
        double[] skewed = {1, 2, 3, 4, 5, 6, 7, 50, 900};

        assertThat(Permutations.twoSidedPValue(0, skewed)).isEqualTo(2 * 1 / 10.0);
        assertThat(Permutations.twoSidedPValue(50, skewed)).isEqualTo(2 * 3 / 10.0);
        assertThat(Permutations.twoSidedPValue(5, skewed)).isEqualTo(1);
    }
}
