package vigil.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.FailureException;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Span;

/** Faults that users of the Cyton have reported against other software. */
class ReportedCytonFaultsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.016, 0.5, 1.024, 4})
    void burstsAreTimedByTheCounterAndAFittedClock(double seconds) {
        Rig rig = new Rig("cyton", "", Rig.RAMP);
        TappedLink link = rig.link();
        link.deliverInBursts(seconds);
        Device device = rig.cyton(link);
        Streamed streamed = rig.stream(device, 30);
        assertThat(streamed.gaps()).isEmpty();
        assertThat(streamed.notices()).isEmpty();
        assertThat(device.measuredRateHz().orElseThrow()).isCloseTo(250, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 256, 257, 600})
    void lossIsCountedInFullWhenTheCounterWraps(int packets) {
        Rig rig = new Rig("cyton", Emulators.fault("missed-frames", 2.002, packets * 0.004), Rig.RAMP);
        Gap gap = rig.stream(rig.device(), 6).gaps().get(0);
        assertThat(gap.span()).isEqualTo(new Span(501, 501 + packets));
        assertThat(gap.reason()).contains("estimated");
    }

    @Test
    void radioLossIsShownAsARateWithAdvice() {
        Rig rig = new Rig("cyton", Emulators.fault("missed-frames", 3.802, 0.2), Rig.RAMP);
        assertThat(rig.stream(rig.device(), 5).notices().get(0).text())
                .contains("Lost 50 samples: radio packets were lost", "4.99%", "own radio channel");
    }

    @Test
    void theDaisysPacketZeroIsNoLossAndHalvesArePairedByCounter() {
        // Packet 501, a first half, is lost; then 1002, a second half.
        String losses = Emulators.fault("missed-frames", 2.002, 0.004) + Emulators.fault("missed-frames", 4.006, 0.004);
        Rig rig = new Rig("cyton-daisy", losses, Rig.RAMP);
        Streamed streamed = rig.stream(rig.device(), 6);
        assertThat(streamed.gaps()).extracting(Gap::span).containsExactly(new Span(250, 251), new Span(500, 501));
        for (int n : new int[] {0, 127, 128, 251, 749}) {
            assertThat(streamed.microvolts("Fp1")[n]).isCloseTo(1000 + 2 * n + 0.5f, within(0.05f));
            assertThat(streamed.microvolts("F7")[n]).isCloseTo(9000 + 2 * n + 1.5f, within(0.05f));
        }
    }

    @Test
    void evokedResponsesAreTheRightWayUpAndTheInversionIsRecorded() {
        try (EmulatedDevice device =
                Emulators.open("cyton", "brain = {p300_uv = 100, alpha_uv = 0, background_uv = 0}")) {
            device.present(Stimulus.target(100));
            float[] parietal = Streamed.from(device, 1).microvolts("O1");
            assertThat(parietal[100 + 87] - parietal[100]).isGreaterThan(30);
            assertThat(device.info().description()).contains("inverted");
            assertThat(device.info().channels().get(0).calibration())
                    .extracting(Calibration::unitsPerCount)
                    .matches(scale -> scale < 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"-187500, 1", "-170000, 1", "-160000, 0"})
    void aChannelBeyondNineTenthsOfFullScaleIsRailed(double level, int notices) {
        Rig rig = new Rig(
                "cyton", "", Rig.scalp((sample, microvolts) -> Arrays.setAll(microvolts, c -> c == 2 ? level : 1)));
        assertThat(rig.stream(rig.device(), 1).notices())
                .hasSize(notices)
                .allMatch(notice -> notice.text().contains("C3 is railed"));
    }

    @Test
    void impedanceKeepsSrb2ClosedFollowsTheGainAndIsSwitchedOffAfterwards() {
        String toml = Profiles.builtInText("cyton").replace("gain = 24", "gain = 6") + "[emulator.kiloohms]\nFp1 = 100";
        Rig rig =
                new Rig(Profiles.parse("low-gain", toml), Rig.scalp((sample, microvolts) -> {}), OpenOptions.MAX_SPEED);
        TappedLink link = rig.link();
        List<ElectrodeReading> readings = rig.cyton(link).measureElectrodes(1);

        assertThat(readings.get(0).kiloohms()).isCloseTo(100, withinPercentage(1));
        assertThat(readings.get(1).kiloohms()).isLessThan(10);
        assertThat(link.commands())
                .filteredOn(command -> command.startsWith("x"))
                .hasSize(8)
                .allMatch(command -> command.matches("x[1-8]030110X"));
        assertThat(link.commands()).containsSubsequence("z101Z", "z801Z", "b", "s", "z100Z", "z800Z");
    }

    @Test
    void theRateIsNeverSetSoTheImpedanceToneSurvivesEverythingElse() {
        Rig rig = new Rig("cyton", "kiloohms.all = 20", Rig.RAMP);
        TappedLink link = rig.link();
        Device device = rig.cyton(link);
        device.selfTest();
        rig.stream(device, 1);
        assertThat(device.measureElectrodes(1).get(0).kiloohms()).isCloseTo(20, withinPercentage(2));
        assertThat(link.commands()).startsWith("s", "v", "/0", ">").noneMatch(command -> command.contains("~"));
    }

    @Test
    void nothingIsSentWhileRecordingSoEventsAreMarkedOnTheHost() {
        Rig rig = new Rig("cyton", Emulators.fault("serial-noise", 1, 1), Rig.RAMP);
        TappedLink link = rig.link();
        rig.stream(rig.cyton(link), 5);
        assertThat(link.commands()).endsWith("b", "s").containsOnlyOnce("b");
    }

    @Test
    void aSwitchedOffBoardDoesNotPassForReady() {
        assertThatThrownBy(() -> Emulators.open("cyton", Emulators.fault("board-off", 0, 1000)))
                .isInstanceOf(FailureException.class)
                .hasMessageContaining("Switch the board on");
    }

    @Test
    void anUnpluggedPortIsOpenedAnewAndTheGapRecorded() {
        Rig rig = new Rig("cyton-daisy", Emulators.fault("pulled-dongle", 2, 1), Rig.RAMP);
        Streamed streamed = rig.stream(rig.device(), 8);
        assertThat(streamed.gaps()).singleElement().matches(gap -> gap.reason().contains("unplugged"));
        assertThat(streamed.notices())
                .extracting(Notice::state)
                .containsExactly(Notice.State.RAISED, Notice.State.CLEARED);
        assertThat(streamed.microvolts("Fp1")[999])
                .as("within half a sample")
                .isCloseTo(1000 + 2 * 999 + 0.5f, within(1.1f));
    }
}
