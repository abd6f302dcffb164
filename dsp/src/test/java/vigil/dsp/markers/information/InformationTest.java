package vigil.dsp.markers.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Span;

class InformationTest {
    private static final float[] A = {4, 7, 9, 10, 6, 11, 3, 5, 8, 2, 1, 12};

    private static Patterns unfiltered(float... signal) {
        return new Patterns(signal, 0, signal.length, 1);
    }

    private static Patterns filtered(float[] epoch) {
        return Patterns.ofEpochs(epoch, List.of(new Span(0, epoch.length)), TestEeg.RATE_HZ)[0];
    }

    @Test
    void patternsOfShortSequencesEqualTheReference() {
        assertThat(unfiltered(A).entropy()).isCloseTo(0.839838, within(1e-6));
        assertThat(unfiltered(A).sharedWith(unfiltered(1, 3, 2, 6, 8, 5, 9, 4, 7, 12, 10, 11)))
                .isCloseTo(0.450707, within(1e-6));
    }

    @Test
    void aCommonSourceSharesNothing() {
        assertThat(unfiltered(A).sharedWith(unfiltered(A))).isZero();
        assertThat(unfiltered(A).sharedWith(unfiltered(Rows.mix(new double[] {-1}, new float[][] {A}))))
                .isZero();
    }

    @Test
    void ofEqualSamplesTheEarlierIsSmaller() {
        assertThat(unfiltered(-1, 0, -0f, 0, 0, 1, 1, 2).entropy()).isZero();
    }

    @Test
    void filteredPatternsEqualTheReference() {
        assertThat(filtered(TestEeg.x()).entropy()).isCloseTo(0.898734, within(1e-6));
        assertThat(filtered(TestEeg.y()).entropy()).isCloseTo(0.910070, within(1e-6));
        assertThat(filtered(TestEeg.x()).sharedWith(filtered(TestEeg.y()))).isCloseTo(0.377007, within(1e-6));
    }

    @Test
    void longEpochsOfPeriodThreeShareAllThatTheyHold() {
        // Each of three patterns fixes the other channel's, and none is equal or opposite to it.
        Patterns first = unfiltered(Arrays.copyOf(TestEeg.repeated(new float[] {1, 2, 3}, 400), 1001));
        Patterns second = unfiltered(Arrays.copyOf(TestEeg.repeated(new float[] {2, 3, 1}, 400), 1001));
        assertThat(first.sharedWith(second)).isCloseTo(Math.log(3) / Math.log(6), within(1e-12));
    }

    @Test
    void compressionEqualsTheReference() {
        try (Compressibility compressibility = new Compressibility()) {
            assertThat(compressibility.kolmogorov(TestEeg.x())).isCloseTo(0.74, within(0.01));
            assertThat(compressibility.kolmogorov(new float[200])).isLessThan(0.1);
        }
        assertThat(Compressibility.phrases("1001111011000010")).isEqualTo(6);
        assertThat(Compressibility.phrases("0".repeat(16))).isEqualTo(2);
        assertThat(Compressibility.lempelZiv(TestEeg.x())).isCloseTo(0.496851, within(1e-6));
    }

    @Test
    void theFamilyReducesItsEpochsToThoseValues() {
        FamilyResult result =
                TestEeg.uncleaned(new ComplexityFamily(), TestEeg.RATE_HZ, TestEeg.repeated(TestEeg.x(), 40));
        assertThat(result.number("complexity.lempel_ziv")).hasValueCloseTo(0.496851, within(1e-6));
        assertThat(result.number("complexity.kolmogorov")).hasValueCloseTo(0.74, within(0.01));
        assertThat(result.number("complexity.permutation_entropy")).hasValueCloseTo(0.8987, within(0.03));
    }

    @Test
    void theLaplacianMakesWsmiBlindToTheReference() {
        float[][] rows = TestEeg.noise(1, 30 * TestEeg.RATE_HZ);
        double before = TestEeg.uncleaned(new WsmiFamily(), TestEeg.RATE_HZ, rows)
                .number("wsmi.theta")
                .orElseThrow();
        float[] reference = TestEeg.noise(2, rows[0].length)[0];
        for (float[] row : rows) {
            Rows.addScaled(row, 3, reference, 0, row.length);
        }
        assertThat(TestEeg.uncleaned(new WsmiFamily(), TestEeg.RATE_HZ, rows).number("wsmi.theta"))
                .hasValueCloseTo(before, within(1e-4));
    }
}
