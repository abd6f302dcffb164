package vigil.dsp.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadPoolExecutor;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.visnow.jlargearrays.ConcurrencyUtils;
import vigil.dsp.signal.Span;
import vigil.fixtures.Signals;

class WelchTest {
    @Property(tries = 40, seed = "1")
    void transformEqualsTheDefiningSumAtAnyLength(@ForAll @IntRange(min = 2, max = 260) int size) {
        double[] signal = Signals.noise(size, size);
        double[] packed = signal.clone();
        Fft fft = new Fft(size);
        fft.forward(packed);
        for (int bin = 0; bin < fft.bins(); bin++) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < size; i++) {
                real += signal[i] * Math.cos(2 * Math.PI * bin * i / size);
                imaginary -= signal[i] * Math.sin(2 * Math.PI * bin * i / size);
            }
            assertThat(fft.real(packed, bin)).isCloseTo(real, within(1e-9));
            assertThat(fft.imaginary(packed, bin)).isCloseTo(imaginary, within(1e-9));
        }
        fft.inverse(packed);
        assertThat(packed).containsExactly(signal, within(1e-9));
    }

    @Test
    void longTransformLeavesNoThreadThatHoldsTheProcessOpen() {
        new Fft(1 << 17).forward(new double[1 << 17]);
        assertThat(ConcurrencyUtils.getThreadPool())
                .isInstanceOfSatisfying(
                        ThreadPoolExecutor.class,
                        pool -> assertThat(pool.getLargestPoolSize()).isZero());
    }

    @Test
    void densityOfASineIntegratesToItsPower() {
        float[] signal = Signals.sum(Signals.sine(20, 10, 250, 5000));
        Spectrum density = Welch.halfOverlapping(250, Taper.HANN, 2).density(signal);
        assertThat(density.between(9, 11).sum() * density.binHz()).isCloseTo(200, within(1e-3));
    }

    @Test
    void windowsStayInsideTheirStretches() {
        float[] signal = Signals.sum(Signals.sine(20, 10, 250, 5000));
        Arrays.fill(signal, 1100, 1300, Float.NaN);
        List<Span> stretches = List.of(new Span(0, 1100), new Span(1300, 5000));
        Welch welch = Welch.halfOverlapping(250, Taper.HAMMING, 2);
        assertThat(welch.windows(stretches)).isEqualTo(3 + 13);
        assertThat(welch.density(signal, stretches).sum() * 0.5).isCloseTo(200, within(1e-3));
    }

    @Test
    void detrendingRemovesARamp() {
        float[] ramp = new float[500];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = 3 * i - 40;
        }
        Welch welch = Welch.halfOverlapping(250, Taper.HAMMING, 1);
        assertThat(welch.density(ramp).sum()).isGreaterThan(1000);
        assertThat(welch.detrending().density(ramp).sum()).isLessThan(1e-12);
    }

    @Test
    void bandEdgesOnABinSurviveRounding() {
        Spectrum thirds = new Spectrum(1.0 / 3, 0, new double[200]);
        assertThat(thirds.between(3, 13).size()).isEqualTo(31);
        assertThat(thirds.above(3, 13).size()).isEqualTo(30);
        assertThat(thirds.between(3, 13).between(0, 4).frequenciesHz()).hasSize(4);
        assertThat(thirds.between(100, 200).size()).isZero();
    }
}
