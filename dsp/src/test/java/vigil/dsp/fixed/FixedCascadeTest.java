package vigil.dsp.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.filter.Biquad;

class FixedCascadeTest {
    private static final int RAIL = (1 << 23) - 1;
    private static final int COUNTS_OF_100_MILLIVOLTS = 4_473_924;

    @ParameterizedTest
    @CsvSource({"250,50", "250,60", "500,50", "1000,50", "1000,60"})
    void errsByUnderOneCountWithALargeOffset(int rateHz, int mainsHz) {
        Random random = new Random(rateHz);
        int[] input = IntStream.range(0, 60 * rateHz)
                .map(i -> COUNTS_OF_100_MILLIVOLTS + (int) (2000 * random.nextGaussian()))
                .toArray();
        double[] errors = errors(LiveFilter.sections(rateHz, mainsHz), input);
        // Rounding the output to counts alone gives 1/√12 = 0.289.
        assertThat(Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()))
                .isLessThan(0.3);
    }

    @Property(tries = 40, seed = "1")
    void swingsBetweenTheRailsNeverWrap(
            @ForAll @IntRange(min = 1, max = 3000) int halfPeriod, @ForAll @IntRange(max = 2) int doublings) {
        int[] input = IntStream.range(0, 12_000)
                .map(i -> i / halfPeriod % 2 == 0 ? RAIL : -RAIL - 1)
                .toArray();
        double[] errors = errors(LiveFilter.sections(250 << doublings, 50), input);
        assertThat(Arrays.stream(errors).map(Math::abs).max().orElseThrow()).isLessThan(0.51);
    }

    @Test
    void anOverdrivenSectionSaturatesWithTheRightSign() {
        List<FixedBiquad> gainOfAHundred = List.of(FixedBiquad.of(new Biquad(1, 0, 0, -0.99, 0)));
        for (int sign : new int[] {1, -1}) {
            int[] output = run(
                    gainOfAHundred,
                    IntStream.generate(() -> sign * RAIL).limit(500).toArray());
            assertThat(Arrays.copyOfRange(output, 10, 500)).containsOnly(sign * FixedCascade.LIMIT_COUNTS);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 500, 1000})
    void fallsSilentAfterTheInputDoes(int rateHz) {
        for (int level : new int[] {0, COUNTS_OF_100_MILLIVOLTS, -RAIL}) {
            Random random = new Random(1);
            int[] input = IntStream.range(0, 60 * rateHz)
                    .map(i -> i < rateHz ? random.nextInt(-RAIL, RAIL) : level)
                    .toArray();
            assertThat(Arrays.copyOfRange(run(LiveFilter.sections(rateHz, 50), input), 12 * rateHz, input.length))
                    .containsOnly(0);
        }
    }

    private static int[] run(List<FixedBiquad> sections, int[] input) {
        FixedCascade cascade = new FixedCascade(sections, 1);
        int[] output = new int[input.length];
        int[] frame = new int[1];
        for (int i = 0; i < input.length; i++) {
            cascade.filter(input, i, frame);
            output[i] = frame[0];
        }
        return output;
    }

    /** Against the difference equation in double precision. */
    private static double[] errors(List<FixedBiquad> sections, int[] input) {
        double[] x = new double[input.length + 2];
        for (int i = 0; i < input.length; i++) {
            x[i + 2] = input[i];
        }
        for (FixedBiquad section : sections) {
            Biquad c = section.toDoubles();
            double[] y = new double[x.length];
            for (int i = 2; i < x.length; i++) {
                y[i] = c.b0() * x[i] + c.b1() * x[i - 1] + c.b2() * x[i - 2] - c.a1() * y[i - 1] - c.a2() * y[i - 2];
            }
            x = y;
        }
        double[] exact = x;
        int[] output = run(sections, input);
        return IntStream.range(0, input.length)
                .mapToDouble(i -> output[i] - exact[i + 2])
                .toArray();
    }
}
