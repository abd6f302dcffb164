package vigil.drivers.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.Rig;
import vigil.drivers.ads1299.Samples;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.SpiBus;
import vigil.drivers.settings.Wiring;

/** The emulator against the data sheet, byte by byte and without the driver. */
class EmulatedChipTest {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final Scene scene = new Rig("pieeg", "chip_noise = 0", Rig.RAMP).scene();
    private final SpiBus bus = new EmulatedSpiBus(scene, Wiring.Spi.cascadeFor(16));

    @BeforeEach
    void powerUp() {
        scene.clock().sleep(HostClock.SECOND);
    }

    @Test
    void registersHaveTheirResetValuesButOnlyOutsideContinuousMode() {
        assertThat(send("2001" + "0000")).isEqualTo("00000000");
        send("410095");
        send("11");
        assertThat(send("2017" + "00".repeat(24)))
                .isEqualTo("0000" + "3E96C06000" + "61".repeat(8) + "00".repeat(7) + "0F000000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "410097", "410016", "4200C2", "430080", "44000A", "450070", "450066", "560001", "4101", "FF", "0611",
                "0408"
            })
    void whatTheDataSheetForbidsOrAPatientMustNotGetFailsLoudly(String command) {
        send("11");
        assertThatThrownBy(() -> send(command)).isInstanceOf(ForbiddenUse.class);
    }

    @Test
    void theTestSignalIsASquareWaveOf256SamplesAndASecondReadRepeatsTheFrame() {
        startTestSignal();
        int[] counts = new int[512];
        for (int n = 0; n < counts.length; n++) {
            bus.dataReady(0).nextEdge(HostClock.SECOND);
            String frame = send("12" + "00".repeat(27));
            assertThat(send("12" + "00".repeat(27))).isEqualTo(frame).startsWith("00C00000");
            counts[n] = Samples.decode(HEX.parseHex(frame), 4);
        }
        assertThat(counts[64] - counts[192]).isCloseTo(2 * 83_886, within(1));
        assertThat(Arrays.copyOfRange(counts, 256, 512)).isEqualTo(Arrays.copyOf(counts, 256));
    }

    @Test
    void inContinuousModeAReadThatCrossesAConversionIsSpoiltBehindAnIntactStatus() {
        startTestSignal();
        send("10");
        long edge = bus.dataReady(0).nextEdge(HostClock.SECOND);
        String inTime = send("00".repeat(27));
        scene.clock().advanceTo(edge + 3_990_000);
        assertThat(send("00".repeat(27))).startsWith("C00000").isNotEqualTo(inTime);
    }

    @Test
    void aChipWithoutAClockIsDead() {
        byte[] reply = new byte[3];
        for (int id : new int[] {0, 0x3E}) {
            bus.transfer(2, HEX.parseHex("11"), reply, 1);
            bus.transfer(2, HEX.parseHex("200000"), reply, 3);
            assertThat(reply[2]).isEqualTo((byte) id);
            send("11");
            send("4100B6");
        }
        assertThatThrownBy(() -> bus.transfer(3, HEX.parseHex("200000"), reply, 3))
                .hasMessageContaining("several chips");
    }

    private void startTestSignal() {
        send("11");
        send("4201D0E0");
        send("450065");
        scene.clock().sleep(150 * HostClock.MILLISECOND);
        send("08");
    }

    private String send(String hex) {
        byte[] sent = HEX.parseHex(hex);
        byte[] received = new byte[sent.length];
        bus.transfer(1, sent, received, sent.length);
        return HEX.formatHex(received);
    }
}
