package vigil.models.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final Shape SHAPE = new Shape(3, 5);

    @Test
    void everyLayerPassesAFiniteDifferenceCheck() {
        Random random = new Random(1);
        Layer chain = Sequential.of(
                new BatchNorm(SHAPE), new Elu(SHAPE), new Flatten(SHAPE), new Dense(new Shape(1, 15), 2, random));
        for (Layer layer : List.of(
                new Dense(SHAPE, 4, random), new Elu(SHAPE), new Dropout(SHAPE, 0.3), new BatchNorm(SHAPE), chain)) {
            new GradientCheck(layer, GradientCheck.gaussian(4, SHAPE.size(), 2)).assertAll(1e-2f);
        }
    }

    @Test
    void eluIsWithinAMillionthOfTheExponential() {
        float[] x = new float[5000];
        for (int i = 0; i < x.length; i++) {
            x[i] = 5 - i * 0.01f;
        }
        x[0] = -1e30f;
        float[] y = new Elu(new Shape(1, x.length)).forward(new float[][] {x}, Mode.INFERENCE)[0];
        for (int i = 0; i < x.length; i++) {
            assertThat((double) y[i]).isCloseTo(x[i] > 0 ? x[i] : Math.expm1(x[i]), within(1e-6));
        }
    }

    @Test
    void dropoutZeroesItsShareAndKeepsTheMean() {
        float[][] ones = {Parameter.filled("ones", 20_000, 1).values()};
        float[] kept = new Dropout(new Shape(1, 20_000), 0.3).forward(ones, new Mode.Training(new Random(1)))[0];
        assertThat(IntStream.range(0, kept.length).filter(i -> kept[i] == 0).count())
                .isBetween(5800L, 6200L);
        assertThat(Vectors.dot(kept, 0, ones[0], 0, kept.length)).isCloseTo(20_000f, withinPercentage(2));
    }

    @Test
    void maxNormShortensOnlyTheRowsThatAreTooLong() {
        assertThat(Parameter.of("w", new float[] {3, 4, 0.3f, 0.4f})
                        .withMaxNorm(2, 1)
                        .values())
                .containsExactly(new float[] {0.6f, 0.8f, 0.3f, 0.4f}, within(1e-6f));
    }
}
