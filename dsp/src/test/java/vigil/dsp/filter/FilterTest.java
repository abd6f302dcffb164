package vigil.dsp.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import vigil.fixtures.Signals;

/** The expected values come from SciPy and MNE. */
class FilterTest {
    @Test
    void ellipticHighPassEqualsSciPys() {
        double[] frequencies = {0.05, 0.2, 0.3, 0.4, 0.5, 1, 10};
        Iir third = Elliptic.highPass(3, 0.025, 30, 0.5, 250);
        Iir fifth = Elliptic.highPass(5, 0.1, 50, 0.5, 250);

        assertThat(Arrays.stream(frequencies).map(hz -> third.gain(hz, 250)).toArray())
                .containsExactly(
                        new double[] {0.0248645, 0.1211581, 0.6192238, 0.9482312, 0.9971259, 0.9971298, 0.9999396},
                        within(1e-6));
        assertThat(Arrays.stream(frequencies).map(hz -> fifth.gain(hz, 250)).toArray())
                .containsExactly(
                        new double[] {0.0021864, 0.0009099, 0.0043670, 0.2142446, 0.9885531, 0.9946503, 0.9994263},
                        within(1e-6));
    }

    @Test
    void notchEqualsSciPys() {
        Biquad notch = Iir.notch(50, 2, 250).sections().get(0);

        assertThat(new double[] {notch.b0(), notch.b1(), notch.b2(), notch.a1(), notch.a2()})
                .containsExactly(
                        new double[] {0.97547839, -0.6028788, 0.97547839, -0.6028788, 0.95095678}, within(1e-7));
    }

    @Test
    void zeroPhaseButterworthEqualsSciPysUpToTheEnds() {
        double[] signal = IntStream.range(0, 200)
                .mapToDouble(i -> 2 * Math.PI * i / 250)
                .map(angle -> 20 * Math.sin(6 * angle + 1) + 10 * Math.sin(31 * angle) + 5)
                .toArray();

        double[] filtered = Butterworth.lowPass(5, 10, 250).apply(signal);

        assertThat(new double[] {filtered[0], filtered[100], filtered[199]})
                .containsExactly(new double[] {21.93888692, -2.22170746, -12.62015620}, within(1e-7));
    }

    @Test
    void firBandPassHasMnesTaps() {
        double[] taps = Fir.bandPass(0.5, 40, 250).taps();

        assertThat(taps).hasSize(1651);
        assertThat(new double[] {taps[0], taps[800], taps[825]})
                .containsExactly(new double[] {2.76365005e-5, -0.00199734468, 0.35759460127}, within(1e-10));
    }

    @Property(tries = 20, seed = "1")
    void firEqualsDirectConvolution(
            @ForAll @IntRange(min = 1, max = 300) int half, @ForAll @IntRange(min = 1, max = 4000) int inner) {
        Fir fir = Fir.lowPass(2 * half + 1, 20, 250);
        double[] taps = fir.taps();
        double[] signal = Signals.noise(inner, inner + 2 * half);

        double[] direct = IntStream.range(0, inner)
                .mapToDouble(at -> IntStream.range(0, taps.length)
                        .mapToDouble(tap -> taps[tap] * signal[at + tap])
                        .sum())
                .toArray();

        assertThat(Arrays.copyOfRange(fir.apply(signal), half, half + inner)).containsExactly(direct, within(1e-9));
    }

    @Property(tries = 40, seed = "1")
    void highPassRemovesADifferentOffsetOnEachSideOfAGap(
            @ForAll @IntRange(max = 500) int before, @ForAll @IntRange(max = 500) int after) {
        float[] row = new float[before + 1 + after];
        Arrays.fill(row, 0, before, 80_000);
        Arrays.fill(row, before, row.length, -40_000);
        row[before] = Float.NaN;

        float[] filtered =
                Elliptic.highPass(3, 0.025, 30, 0.5, 250).mirrored(1500).apply(row);

        assertThat(filtered[before]).isNaN();
        filtered[before] = 0;
        assertThat(filtered).containsExactly(new float[row.length], within(1e-4f));
    }
}
