package vigil.drivers.acquire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.Device;
import vigil.drivers.Emulators;
import vigil.drivers.Notice;
import vigil.drivers.Rig;
import vigil.drivers.Streamed;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.settings.Fault;
import vigil.dsp.math.Robust;

class FaultsTest {
    /** Counts are rounded to 0.022 microvolts, which the ramp reads as that many samples. */
    private static final double IN_PLACE = 0.03;

    @ParameterizedTest(name = "{0}: {1} for {2} s")
    @CsvSource({
        "emulator, missed-frames, 0.02, not read in time",
        "emulator, missed-frames, 1.5, not read in time",
        "emulator-32, missed-frames, 0.3, not read in time",
        "emulator, stalled-data-ready, 2, stopped signalling",
        "emulator, all-00, 0.05, only 00",
        "emulator, all-00, 2, only 00",
        "emulator, all-ff, 2, only FF",
        "emulator, brown-out, 0.001, brown-out",
        "emulator-32, brown-out, 0.1, brown-out",
        "pieeg, brown-out, 60, stopped signalling",
        "emulator, failed-transfer, 0.01, transfer failed",
        "emulator, failed-transfer, 2, transfer failed",
        "cyton, missed-frames, 0.1, radio packets",
        "cyton, stalled-data-ready, 6, fell silent",
        "cyton, all-00, 0.5, only 00",
        "cyton, all-ff, 5, only FF",
        "cyton, brown-out, 0.1, fell silent",
        "cyton, board-off, 20, fell silent",
        "cyton, pulled-dongle, 2, unplugged"
    })
    void aFaultBecomesAToldGapAndLaterSamplesStayInPlace(String profile, String kind, double seconds, String words) {
        Rig rig = new Rig(profile, Emulators.fault(kind, 1.9995, seconds), Rig.RAMP);
        Device device = rig.device();
        double rateHz = device.info().rateHz();
        Streamed streamed = rig.stream(device, seconds + 9);

        assertThat(streamed.samples()).isEqualTo((int) Math.round((seconds + 9) * rateHz));
        assertThat(streamed.gaps()).singleElement().satisfies(gap -> {
            assertThat(gap.reason()).contains(words);
            assertThat(gap.span().start() / rateHz).isCloseTo(2, within(0.01));
            assertThat(gap.span().length() / rateHz).isBetween(seconds - 0.01, seconds + 5);
        });
        assertThat(streamed.notices()).anyMatch(notice -> notice.text().contains(words));
        assertThat(Rig.misplacement(streamed, device.info().labels())).isLessThan(IN_PLACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"emulator", "emulator-32", "cyton"})
    void repeatedFramesAreLeftOutAndToldOnce(String profile) {
        Rig rig = new Rig(profile, Emulators.fault("repeated-frames", 1, 1), Rig.RAMP);
        Device device = rig.device();
        Streamed streamed = rig.stream(device, 3);
        assertThat(streamed.gaps()).isEmpty();
        assertThat(streamed.notices()).extracting(Notice::kind).containsExactly(Notice.Kind.REPEATED_FRAMES);
        assertThat(Rig.misplacement(streamed, device.info().labels())).isLessThan(IN_PLACE);
    }

    @Test
    void noiseOnTheSerialLineCostsPacketsButCorruptsNone() {
        Rig rig = new Rig("cyton", Emulators.fault("serial-noise", 1, 120), Rig.RAMP);
        Device device = rig.device();
        Streamed streamed = rig.stream(device, 122);
        assertThat(streamed.gaps()).hasSizeGreaterThan(1000);
        assertThat(streamed.gaps().stream()
                        .mapToLong(gap -> gap.span().length())
                        .sum())
                .isLessThan(3000);
        assertThat(streamed.notices())
                .hasSizeLessThan(20)
                .allMatch(notice -> notice.text().contains("line was noisy"));
        assertThat(Rig.misplacement(streamed, device.info().labels())).isLessThan(IN_PLACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"emulator", "cyton"})
    void aSlowOscillatorIsMeasuredAndLaterGapsUseItsRate(String profile) {
        String faults =
                Emulators.fault("slow-oscillator", 0, 1000) + "percent = 2\n" + Emulators.fault("brown-out", 10, 30);
        Rig rig = new Rig(profile, faults, Rig.RAMP);
        Device device = rig.device();
        Streamed streamed = rig.stream(device, 50);
        assertThat(device.measuredRateHz().orElseThrow()).isCloseTo(245, within(0.02));
        assertThat(streamed.notices().get(0).text()).contains("245.0 Hz instead of 250 Hz");
        // A restarted converter may land midway between two samples. The nominal rate would be out by 150.
        assertThat(Rig.misplacement(streamed, device.info().labels())).isLessThan(1 + IN_PLACE);
    }

    @ParameterizedTest
    @CsvSource({"emulator, has come off", "cyton, is railed", "cyton-daisy, is railed"})
    void aLooseLeadIsNamedWhenItGoesAndWhenItReturns(String profile, String words) {
        try (Device device = Emulators.open(profile, Emulators.fault("loose-lead", 1, 2) + "electrode = 'O1'")) {
            List<Notice> notices = Streamed.from(device, 5).notices();
            assertThat(notices).extracting(Notice::state).containsExactly(Notice.State.RAISED, Notice.State.CLEARED);
            assertThat(notices).allMatch(notice -> notice.electrode().equals("O1"));
            assertThat(notices.get(0).text()).contains(words);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"emulator", "cyton"})
    void aDeadReferenceIsOneNoticeRatherThanOneForEachElectrode(String profile) {
        try (Device device = Emulators.open(profile, Emulators.fault("dead-reference", 1.1, 2))) {
            assertThat(Streamed.from(device, 5).notices())
                    .extracting(Notice::kind)
                    .containsExactly(Notice.Kind.REFERENCE, Notice.Kind.REFERENCE);
        }
    }

    @Test
    void aBoardThatNeverReturnsStillEndsTheRecordingAtItsLength() {
        try (Device device = Emulators.open("emulator", Emulators.fault("all-ff", 1, 1000))) {
            Streamed streamed = Streamed.from(device, 20);
            assertThat(streamed.gaps())
                    .singleElement()
                    .extracting(gap -> gap.span().end())
                    .isEqualTo(5000L);
            assertThat(streamed.notices()).extracting(Notice::state).containsExactly(Notice.State.RAISED);
        }
    }

    @Test
    void aLeadCanBePulledAndRefittedInMidRecording() {
        try (EmulatedDevice device = Emulators.open("emulator", "")) {
            Streamed streamed = new Streamed(device.info());
            device.stream(streamed, 1500, () -> {
                if (streamed.samples() == 250) {
                    device.inject(Fault.looseLead("Cz"));
                } else if (streamed.samples() == 750) {
                    device.clearFaults();
                }
                return false;
            });
            assertThat(streamed.notices())
                    .extracting(Notice::text)
                    .containsExactly("Electrode Cz has come off. Refit it.", "Electrode Cz is back.");
        }
    }

    @Test
    void chipsOnSeparateClocksLoseNothingAndTheirSlipIsTold() {
        Rig rig = new Rig("pieeg-16", "", Rig.RAMP);
        Streamed streamed = rig.stream(rig.device(), 60);
        assertThat(streamed.gaps()).isEmpty();
        assertThat(streamed.notices()).extracting(Notice::kind).containsExactly(Notice.Kind.SLIP);
    }

    @Test
    void aBoardThatWasSwitchedOffAndOnBetweenRecordingsIsSetUpAnew() {
        try (EmulatedDevice device = Emulators.open("emulator", "")) {
            Streamed.from(device, 1);
            device.inject(Fault.of(Fault.Kind.BROWN_OUT).during(0, 0.000_001));
            Streamed second = Streamed.from(device, 1);
            assertThat(second.gaps()).isEmpty();
            assertThat(Robust.standardDeviation(second.microvolts("O1"))).isBetween(5.0, 50.0);
        }
    }
}
