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

/** The live chain's integers against the difference equations in double precision. */
class FixedPointTest {
    private static final int RAIL = (1 << 23) - 1;
    private static final int COUNTS_OF_100_MILLIVOLTS = 4_473_924;

    @ParameterizedTest
    @CsvSource({"125,60", "250,50", "250,60", "500,50", "1000,50", "1000,60", "4000,50"})
    void errsByUnderOneCountWithALargeOffset(int rateHz, int mainsHz) {
        Random random = new Random(rateHz);
        // The offset sets in after the first sample, which the chain would take as its baseline.
        int[] input = IntStream.range(0, 60 * rateHz)
                .map(i -> i == 0 ? 0 : COUNTS_OF_100_MILLIVOLTS + (int) (2000 * random.nextGaussian()))
                .toArray();
        double[] errors = errors(rateHz, mainsHz, input);
        // Rounding the output to counts alone gives 1/√12 = 0.289.
        assertThat(Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / errors.length))
                .isLessThan(0.3);
    }

    @Property(tries = 40, seed = "1")
    void swingsBetweenTheRailsNeverWrap(
            @ForAll @IntRange(min = 1, max = 3000) int halfPeriod, @ForAll @IntRange(max = 3) int doublings) {
        int[] input = IntStream.range(0, 12_000)
                .map(i -> i / halfPeriod % 2 == 0 ? RAIL : -RAIL - 1)
                .toArray();
        assertThat(worst(errors(125 << doublings, 50, input))).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 256, 500, 1000, 2000})
    void theInputThatDrivesThePolesHardestDoesNotWrap(int rateHz) {
        double[] response = new double[rateHz];
        response[0] = 1;
        for (Biquad section : new LiveFilter(1, rateHz, 50).sectionsAtInputRate()) {
            response = exact(List.of(new Biquad(1, 0, 0, section.a1(), section.a2())), response);
            int[] input = new int[2 * rateHz];
            Arrays.fill(input, -RAIL - 1);
            for (int lag = 0; lag < rateHz; lag++) {
                input[rateHz - lag] = response[lag] > 0 ? RAIL : -RAIL - 1;
            }
            assertThat(worst(errors(rateHz, 50, input))).isLessThan(1);
        }
    }

    @Test
    void anOverdrivenSectionSaturatesWithTheRightSign() {
        List<FixedBiquad> gainOfAHundred = List.of(FixedBiquad.of(new Biquad(1, 0, 0, -0.99, 0)));
        for (int sign : new int[] {1, -1}) {
            FixedCascade cascade = new FixedCascade(gainOfAHundred, 1);
            int[] output = new int[1];
            for (int sample = 1; sample <= 500; sample++) {
                cascade.filter(new int[] {sign * RAIL}, 0, output);
                if (sample > 10) {
                    assertThat(output).containsExactly(sign * FixedCascade.LIMIT_COUNTS);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {125, 250, 500, 1000})
    void fallsSilentAfterTheInputDoes(int rateHz) {
        for (int level : new int[] {0, COUNTS_OF_100_MILLIVOLTS, -RAIL}) {
            Random random = new Random(1);
            int[] input = IntStream.range(0, 60 * rateHz)
                    .map(i -> i < rateHz ? random.nextInt(-RAIL, RAIL) : level)
                    .toArray();
            int[] output = run(new LiveFilter(1, rateHz, 50), input);
            assertThat(Arrays.copyOfRange(output, 12 * 125, output.length)).containsOnly(0);
        }
    }

    private static int[] run(LiveFilter filter, int[] input) {
        IntStream.Builder output = IntStream.builder();
        int[] frame = new int[1];
        for (int i = 0; i < input.length; i++) {
            if (filter.accept(i, input, i, frame)) {
                output.add(frame[0]);
            }
        }
        return output.build().toArray();
    }

    private static double[] errors(int rateHz, int mainsHz, int[] input) {
        LiveFilter filter = new LiveFilter(1, rateHz, mainsHz);
        double[] centred = Arrays.stream(input).mapToDouble(x -> x - input[0]).toArray();
        double[] lowPassed = exact(filter.sectionsAtInputRate(), centred);
        int[] output = run(filter, input);
        double[] kept = new double[output.length];
        Arrays.setAll(kept, i -> lowPassed[i * filter.decimation()]);
        double[] exact = exact(filter.sectionsAtOutputRate(), kept);
        return IntStream.range(0, output.length)
                .mapToDouble(i -> output[i] - exact[i])
                .toArray();
    }

    private static double[] exact(List<Biquad> sections, double[] input) {
        double[] x = new double[input.length + 2];
        System.arraycopy(input, 0, x, 2, input.length);
        for (Biquad c : sections) {
            double[] y = new double[x.length];
            for (int i = 2; i < x.length; i++) {
                y[i] = c.b0() * x[i] + c.b1() * x[i - 1] + c.b2() * x[i - 2] - c.a1() * y[i - 1] - c.a2() * y[i - 2];
            }
            x = y;
        }
        return Arrays.copyOfRange(x, 2, x.length);
    }

    private static double worst(double[] errors) {
        return Arrays.stream(errors).map(Math::abs).max().orElseThrow();
    }
}
