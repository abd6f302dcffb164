package vigil.drivers.ads1299;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.Device;
import vigil.drivers.Rig;
import vigil.drivers.emulator.EmulatedSpiBus;
import vigil.drivers.emulator.Scene;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.profile.Profiles;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;

class SafetyTest {
    @ParameterizedTest
    @CsvSource({"04, 08", "04, 0A", "04, 0E", "05, 66", "0C, 67"})
    void theDriverRefusesToWriteAMicroampereCurrentOrADrivenLead(String address, String value) {
        Scene scene = new Rig("pieeg", "", Rig.RAMP).scene();
        Chip chip = new Chip(new EmulatedSpiBus(scene, Wiring.Spi.cascadeFor(8)), scene.clock(), 0, new int[8]);
        assertThatThrownBy(() -> chip.write(Integer.parseInt(address, 16), Integer.parseInt(value, 16)))
                .hasMessageContaining("not safe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lead_off_current = '6uA'", "loff = 0x0A", "mux = 6", "registers = [0x0E]"})
    void noKeyReachesTheRegisters(String line) {
        for (String table : List.of("[signal]", "[spi]", "[[spi.chip]]", "[electrodes]")) {
            String toml = Profiles.builtInText("pieeg").replace(table, table + "\n" + line);
            assertThatThrownBy(() -> Profiles.parse("mine", toml)).hasMessageContaining("is not a known key");
        }
    }

    @Test
    void noSettingAsksForAnythingButSixNanoampsAndPassiveInputs() {
        for (SignalSettings.Reference reference : SignalSettings.Reference.values()) {
            for (SignalSettings.Bias bias : SignalSettings.Bias.values()) {
                for (int gain : SignalSettings.GAINS) {
                    requireSafe(new SignalSettings(
                            250, gain, reference, null, SignalSettings.Polarity.NORMAL, bias, 50, List.of()));
                }
            }
        }
    }

    @Test
    void noCurrentIsSwitchedOnWhenItsSizeReadsBackWrong() {
        List<Byte> switchedOn = new ArrayList<>();
        Device device = new Rig("pieeg", "", Rig.RAMP).tappedSpi((chips, sent, received) -> {
            if (sent[0] == 0x20) {
                received[2 + Registers.LOFF] |= 0x08;
            } else if (sent[0] == 0x40 + Registers.LOFF_SENSP) {
                switchedOn.addAll(List.of(sent[2], sent[3]));
            }
        });
        assertThatThrownBy(() -> device.measureElectrodes(1)).hasMessageContaining("Register 04");
        assertThat(switchedOn).containsOnly((byte) 0);
    }

    private static void requireSafe(SignalSettings signal) {
        for (FrontEnd.Source source : FrontEnd.Source.values()) {
            for (long excited : new long[] {0, -1}) {
                int[] values = Registers.plan(signal, new int[] {0, 1, 2, 3, 4, 5, 6, -1}, true, true, source, excited);
                assertThat(values[Registers.LOFF] & 0x0C).isZero();
                assertThat(Arrays.stream(values, Registers.CH1SET, Registers.CH1SET + 8))
                        .allMatch(value -> (value & 7) < 6);
            }
        }
    }
}
