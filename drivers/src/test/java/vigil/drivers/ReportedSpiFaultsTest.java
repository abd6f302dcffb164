package vigil.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.drivers.profile.Profiles;
import vigil.drivers.settings.Wiring;
import vigil.dsp.FailureException;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;
import vigil.fixtures.Shared;

/** Faults that users of ADS1299 boards have reported against other software. */
class ReportedSpiFaultsTest {
    @ParameterizedTest
    @CsvSource({"all-00, 00", "all-ff, FF"})
    void aBadIdRefusesToStreamAndShowsTheByte(String fault, String shown) {
        assertThatThrownBy(() -> Emulators.open("pieeg", Emulators.fault(fault, 0, 1000)))
                .isInstanceOf(FailureException.class)
                .hasMessageContaining("gave the ID " + shown);
    }

    @Test
    void thePieegRunsAt2MegahertzWithTheKernelsSelectLine() {
        assertThat(Profiles.load("pieeg").wiring())
                .isEqualTo(new Wiring.Spi(0, 2_000_000, Wiring.Clock.SHARED, List.of(new Wiring.Chip(0, null, 26, 8))));
    }

    @Test
    void chipTwoCannotBeAddressedThroughChipOnesDevice() {
        String toml = Profiles.builtInText("pieeg-16").replace("device = 1", "device = 0");
        assertThatThrownBy(() -> Profiles.parse("mine", toml)).hasMessageContaining("both would answer");
    }

    @Test
    void eachChipsRegistersAreReadBack() {
        Device device = new Rig("pieeg-16", "", Rig.RAMP).tappedSpi((chips, sent, received) -> {
            if (chips == 2 && sent[0] == 0x20) {
                received[2 + 0x05] = 0x61;
            }
        });
        assertThatThrownBy(() -> Streamed.from(device, 1))
                .hasMessageContaining("Register 05 of chip 2 reads 61 after 60 was written");
    }

    @ParameterizedTest
    @CsvSource({"0, Too low", "10, Too high"})
    void shortedNoiseFailsWhenTooLowAsWellAsTooHigh(int chipNoise, String words) {
        try (Device device = Emulators.open("pieeg", "chip_noise = " + chipNoise)) {
            assertThat(device.selfTest())
                    .filteredOn(test -> !test.passed())
                    .singleElement()
                    .matches(test -> test.advice().startsWith(words));
        }
    }

    @Test
    void lateReadsGiveGapsAndNeverSpikes() {
        StringBuilder stalls = new StringBuilder();
        for (int n = 1; n <= 100; n++) {
            // They end at every phase of the sample period, so some reads cross the next conversion.
            stalls.append(Emulators.fault("missed-frames", n * 0.1, 0.004 + n * 0.000_04));
        }
        Rig rig = new Rig("ads1299-19", stalls.toString(), Rig.RAMP);
        Device device = rig.tappedSpi(
                (chips, sent, received) -> assertThat(sent[0]).as("RDATAC").isNotEqualTo((byte) 0x10));
        Streamed streamed = rig.stream(device, 11);
        assertThat(streamed.gaps()).hasSizeGreaterThan(90);
        assertThat(Rig.misplacement(streamed, device.info().labels())).isLessThan(0.03);
    }

    @Test
    void aLargeJumpIsSignalAndIsKept() {
        Rig rig = new Rig(
                "pieeg", "", Rig.scalp((sample, microvolts) -> Arrays.fill(microvolts, sample == 100 ? 50_000 : 1)));
        assertThat(rig.stream(rig.device(), 1).microvolts("C3")[100]).isCloseTo(50_000, within(0.03f));
    }

    @ParameterizedTest
    @CsvSource({"800000, -187500", "FFFFFF, -0.02235", "7FFFFF, 187499.978", "0147AE, 1875.0"})
    void samplesAreSignExtendedAndScaledAsInTheDataSheet(String hex, double microvolts) {
        Device device = new Rig("pieeg", "", Rig.RAMP).tappedSpi((chips, sent, received) -> {
            if (sent[0] == 0x12) {
                System.arraycopy(HexFormat.of().parseHex(hex), 0, received, 4, 3);
            }
        });
        assertThat((double) Streamed.from(device, 0.1).microvolts("Fp1")[0])
                .isCloseTo(microvolts, withinPercentage(0.01));
    }

    @Test
    void realPieegFramesPassThroughTheDriver() throws IOException {
        List<int[]> frames = Pattern.compile("\\[([^]]*)]")
                .matcher(Files.readString(Shared.path("data/pieeg/eeg_data_3.txt")))
                .results()
                .map(list -> Stream.of(list.group(1).split(", ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
        Iterator<int[]> next = frames.iterator();
        Device device = new Rig("pieeg", "", Rig.RAMP).tappedSpi((chips, sent, received) -> {
            int[] frame = sent[0] == 0x12 ? next.next() : new int[0];
            IntStream.range(0, frame.length).forEach(i -> received[1 + i] = (byte) frame[i]);
        });
        Streamed streamed = Streamed.from(device, frames.size() / 250.0);
        float[] last = streamed.microvolts("O2");

        assertThat(streamed.gaps()).isEmpty();
        assertThat(last).hasSize(19_250);
        for (int n = 0; n < last.length; n++) {
            int[] frame = frames.get(n);
            int count = new BigInteger(new byte[] {(byte) frame[24], (byte) frame[25], (byte) frame[26]}).intValue();
            assertThat(last[n]).isEqualTo((float) (count * 4.5e6 / 24 / (1 << 23)));
        }
        Spectrum high = Welch.halfOverlapping(250, Taper.HANN, 2).density(last).between(35, 100);
        assertThat(high.between(49.4, 50.6).sum() / 3)
                .as("the recording's mains")
                .isGreaterThan(3 * high.sum() / high.size());
    }
}
