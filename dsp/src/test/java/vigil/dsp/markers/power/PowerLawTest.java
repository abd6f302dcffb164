package vigil.dsp.markers.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.spectral.Spectrum;

class PowerLawTest {
    /** A slope of −1.5 from 1 to 40 Hz, with a bump at each centre. */
    private static Spectrum spectrum(double... centresHz) {
        double[] density = new double[79];
        Arrays.setAll(density, bin -> {
            double hz = 1 + bin / 2.0;
            return 100
                    * Math.pow(hz, -1.5)
                    * (1
                            + Arrays.stream(centresHz)
                                    .map(centre -> 4 * Math.exp(-Math.pow(hz - centre, 2) / 2))
                                    .sum());
        });
        return new Spectrum(0.5, 2, density);
    }

    @Test
    void thePeakIsDroppedBeforeTheSecondFit() {
        PowerLaw.LogGrid grid = PowerLaw.LogGrid.of(spectrum(10));
        PowerLaw first = grid.line(new boolean[316]);
        boolean[] dropped = grid.peaks(first);

        assertThat(first.exponent()).isCloseTo(-1.447292, within(1e-6));
        assertThat(IntStream.range(0, dropped.length).filter(i -> dropped[i])).hasSize(44);
        assertThat(PowerLaw.fit(spectrum(10)).exponent()).isCloseTo(-1.498580, within(1e-6));
    }

    @Test
    void peaksMakeTheAbcdClass() {
        assertThat(AbcdDetail.of(spectrum()).letter()).isEqualTo("A");
        assertThat(AbcdDetail.of(spectrum(6.5)).letter()).isEqualTo("B");
        assertThat(AbcdDetail.of(spectrum(6.5, 25)).letter()).isEqualTo("C");
        assertThat(AbcdDetail.of(spectrum(25, 10)).letter()).isEqualTo("D");
        assertThat(AbcdDetail.of(spectrum(10)).letter()).isEqualTo("unclassified");
        assertThat(AbcdDetail.of(spectrum(10, 25)).peaks())
                .hasSize(2)
                .allSatisfy(peak -> assertThat(peak.heightDb()).isCloseTo(6.9, within(0.1)));
    }

    @Test
    void aRandomWalkFallsWithTheSquareOfFrequency() {
        float[][] walks = TestEeg.noise(1, 60 * TestEeg.RATE_HZ);
        for (float[] walk : walks) {
            for (int i = 1; i < walk.length; i++) {
                walk[i] += walk[i - 1];
            }
        }
        assertThat(TestEeg.uncleaned(new ExponentFamily(), TestEeg.RATE_HZ, walks)
                        .number("exponent.broad"))
                .hasValueCloseTo(-2.0, within(0.05));
        assertThat(TestEeg.uncleaned(new AbcdFamily(), TestEeg.RATE_HZ, walks).word("abcd.class"))
                .contains("A");
    }

    @Test
    void aFiltersSlopeIsNotReportedAsTheBrains() {
        float[] filtered = Butterworth.lowPass(6, 30, TestEeg.RATE_HZ).apply(TestEeg.noise(1, 60 * TestEeg.RATE_HZ)[0]);
        FamilyResult result = TestEeg.uncleaned(new ExponentFamily(), TestEeg.RATE_HZ, filtered);

        assertThat(result.markers()).containsOnlyKeys("exponent.low");
        assertThat(result.unavailable().get("exponent.broad")).contains("low-pass");
    }
}
