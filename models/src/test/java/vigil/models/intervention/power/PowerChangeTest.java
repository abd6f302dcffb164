package vigil.models.intervention.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vigil.fixtures.Signals;
import vigil.models.intervention.study.Band;

class PowerChangeTest {
    @Test
    void thePapersChannelsFallIntoItsGroups() {
        List<String> labels =
                List.of("Fp1 Fp2 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 CP5 CP1 CP2 CP6 P7 P3 Pz P4 P8 O1 O2"
                        .split(" "));
        assertThat(Stream.of(Region.values())
                        .map(region -> labels.stream().filter(region::holds).count()))
                .containsExactly(7L, 13L, 7L, 27L);
    }

    @Test
    void aSinesDensitySumsToHalfItsSquaredAmplitude() {
        double[] density = EpochSpectra.of(List.of(Signals.sum(Signals.sine(10, 9.5, 125, 250))))
                .get(0);
        assertThat(0.5 * Arrays.stream(density).sum()).isCloseTo(50, within(1e-3));
        assertThat(Band.LOW_ALPHA.mean(density) * 3).isCloseTo(50, within(1e-3));
    }

    @Test
    void withoutAChangeOneTestInTwentyIsSignificantAlsoWithUnequalSides() {
        Random random = new Random(1);
        double[] pValues = IntStream.range(0, 50)
                .mapToObj(run -> new PowerChange(List.of("Cz"), noise(15, random), noise(45, random), run)
                        .at("Cz")
                        .orElseThrow())
                .flatMap(change -> change.tests().values().stream())
                .mapToDouble(GroupChange.Test::pValue)
                .toArray();
        assertThat(DoubleStream.of(pValues).filter(p -> p < 0.05).count()).isBetween(3L, 18L);
    }

    /** A periodogram of noise is exponentially distributed. */
    private static List<double[]> noise(int epochs, Random random) {
        return Stream.generate(() -> DoubleStream.generate(random::nextExponential)
                        .limit(EpochSpectra.BINS)
                        .toArray())
                .limit(epochs)
                .toList();
    }
}
