package vigil.drivers.cyton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import vigil.drivers.Device;
import vigil.drivers.Emulators;
import vigil.drivers.Rig;
import vigil.drivers.Streamed;
import vigil.drivers.emulator.EmulatedCyton;

class CytonTest {
    private static final String VERSION_2 =
            "OpenBCI V3 8-16 channel\nADS1299 Device ID: 0x3e\nLIS3DH Device ID: 0x33\nFirmware: v2.0.0\n$$$";

    @Test
    void anOlderBannerIsReadWhateverTheCaseOfItsDigits() {
        assertThat(Banner.parse(VERSION_2)).isEqualTo(new Banner(List.of("3E"), 2));
    }

    @Test
    void whatIsMissingOrWrongIsNamed() {
        assertThatThrownBy(() -> Banner.parse(VERSION_2).require(2)).hasMessageContaining("no Daisy");
        assertThatThrownBy(() -> Banner.parse(VERSION_2.replace("0x3e", "0x0")).require(1))
                .hasMessageContaining("ID 00");
        assertThatThrownBy(() ->
                        Banner.parse(VERSION_2.replace("Firmware: v2.0.0", "")).require(1))
                .hasMessageContaining("too old");
    }

    @Test
    void aDaisyThatIsNotWantedIsSwitchedOff() {
        Rig rig = new Rig("cyton", "", Rig.RAMP);
        Device device = rig.cyton(new EmulatedCyton(rig.scene(), 2));
        assertThat(Rig.misplacement(rig.stream(device, 1), device.info().labels()))
                .isLessThan(0.03);
    }

    @Test
    void samplesThatLookLikeMarkersDoNotMisleadTheSearchForPackets() {
        double perCount = -4.5e6 / 24 / (1 << 23);
        int[] counts = {0xA0A0A0 - (1 << 24), 0xC0A000 - (1 << 24), 0x242424, 0x00C0A0};
        Rig rig = new Rig(
                "cyton",
                Emulators.fault("serial-noise", 1, 5),
                Rig.scalp((sample, microvolts) -> Arrays.setAll(
                        microvolts, c -> perCount * (counts[c % 4] + (c == 3 ? 0 : 3 * (sample / 4 % 7))))));
        Streamed streamed = rig.stream(rig.device(), 8);
        assertThat(streamed.microvolts("C4")).containsOnly((float) (perCount * counts[3]), Float.NaN);
        assertThat(streamed.gaps()).isNotEmpty().allMatch(gap -> gap.span().length() < 20);
    }
}
