package vigil.drivers.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.profile.Profiles;
import vigil.drivers.settings.Wiring;

class MachineTest {
    private static final Wiring.Spi PIEEG_16 =
            (Wiring.Spi) Profiles.load("pieeg-16").wiring();

    @TempDir
    Path root;

    @Test
    void aPiWithSpiOffIsToldHowToSwitchItOn() throws IOException {
        put("proc/device-tree/model", "Raspberry Pi 4 Model B\0");
        assertThatThrownBy(() -> new Machine(root).requireSpi(PIEEG_16))
                .hasMessageContainingAll("/dev/spidev0.0", "dtparam=spi=on", "config.txt");
    }

    /** Pi4J then picks the chip by its label, which only a Pi can show. */
    @ParameterizedTest
    @ValueSource(strings = {"gpiochip0", "gpiochip4"})
    void noGpioChipNumberIsAssumed(String chip) throws IOException {
        put("proc/device-tree/model", "Raspberry Pi 5 Model B\0");
        put("dev/spidev0.0", "");
        put("dev/spidev0.1", "");
        assertThatThrownBy(() -> new Machine(root).requireSpi(PIEEG_16)).hasMessageContaining("no /dev/gpiochip");
        put("dev/" + chip, "");
        new Machine(root).requireSpi(PIEEG_16);
    }

    @Test
    void aSlowLatencyTimerIsWarnedOf() throws IOException {
        put("sys/bus/usb-serial/devices/ttyUSB0/latency_timer", "16\n");
        put("sys/bus/usb-serial/devices/ttyUSB1/latency_timer", "1\n");
        assertThat(new Machine(root).latencyWarnings("ttyUSB0"))
                .singleElement()
                .asString()
                .contains("16 ms");
        assertThat(new Machine(root).latencyWarnings("ttyUSB1")).isEmpty();
    }

    @Test
    void theDongleIsChosenOnlyWhenThereIsExactlyOne() {
        Port other = new Port("/dev/ttyS0", "", false);
        Port first = new Port("/dev/ttyUSB0", "", true);
        assertThat(Port.onlyDongle(List.of(other, first))).isEqualTo("/dev/ttyUSB0");
        assertThatThrownBy(() -> Port.onlyDongle(List.of(other))).hasMessageContaining("No Cyton dongle");
        assertThatThrownBy(() -> Port.onlyDongle(List.of(first, new Port("/dev/ttyUSB1", "", true))))
                .hasMessageContaining("--port");
    }

    private void put(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }
}
