package vigil.drivers.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.drivers.Emulators;
import vigil.drivers.StimulusTiming;
import vigil.drivers.Streamed;
import vigil.drivers.open.Devices;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.ChannelKind;

class ProfilesTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pieeg    | gain = 24            | gain = 25          | signal.gain is 25. Allowed: 1, 2, 4, 6, 8, 12, 24.
            pieeg    | gain = 24            | gian = 24          | signal.gian is not a known key. Allowed here: rate_hz, gain,
            pieeg    | gain = 24            | gain = = 24        | not valid TOML
            pieeg    | mains_hz = 50        | mains_hz = "50"    | signal.mains_hz is "50". Allowed: 50, 60.
            pieeg    | ready_gpio = 26      | ready_gpio = 10    | spi.chip.ready_gpio is 10, which is in use
            pieeg    | speed_hz = 2_000_000 | speed_hz = 8000000 | from 100000 to 4000000
            pieeg    | "Fp2"                | "FP1"              | names Fp1 twice
            pieeg    | "O2"                 | "O2", "Cz"         | at most 8
            pieeg    | format = 1           | format = 2         | Upgrade Vigil
            pieeg    | board = "ads1299"    | board = "muse"     | "ads1299", "cyton", "cyton-daisy"
            pieeg    | # photodiode         | photodiode         | stimuli.photodiode is "Photo". Allowed: "Fp1",
            cyton    | rate_hz = 250        | rate_hz = 500      | Allowed: 250.
            emulator | alpha_hz = 10        | alpha_hz = nan     | a number from 1 to 30
            """)
    void aMistakeGetsItsKeyItsLineAndWhatIsAllowed(String name, String right, String wrong, String message) {
        String text = Profiles.builtInText(name);
        long line = text.substring(0, text.indexOf(right) + 1).lines().count();
        assertThatThrownBy(() -> Profiles.parse("mine.toml", text.replace(right, wrong)))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageStartingWith("mine.toml, line " + line)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedProfileIsReadOrRefusedButNeverCrashes() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            String name = Profiles.BUILT_IN.get(trial % Profiles.BUILT_IN.size());
            StringBuilder text = new StringBuilder(Profiles.builtInText(name).replaceAll(" *#.*", ""));
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(12),
                    List.of("", "\n", "[", "-1", "\"", "9999999999999999999999", ".")
                            .get(random.nextInt(7)));
            try {
                Profiles.parse(name, text.toString());
            } catch (UnusableInputException e) {
                assertThat(e).hasMessageContaining(", line ");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(200);
    }

    @Test
    void theDataFoldersProfilesLoadByNameButCannotReplaceABuiltInOne() throws IOException {
        Path folder = Files.createDirectories(Profiles.folder(data));
        Files.writeString(folder.resolve("ward-3.toml"), Profiles.builtInText("cyton"));
        Files.writeString(folder.resolve("pieeg.toml"), Profiles.builtInText("emulator"));
        assertThat(Profiles.load("ward-3", data).board().name()).isEqualTo("cyton");
        assertThat(Profiles.load("pieeg", data).emulated()).isFalse();
        assertThatThrownBy(() -> Profiles.load("ward-4", data))
                .hasMessageContainingAll("Unknown device", "emulator", "ward-3");
    }

    @Test
    void delaysAndThePhotodiodeReachTheDeviceAndThePhotodiodeIsNotEeg() {
        String toml = Profiles.builtInText("emulator")
                .replace("\"O2\",", "\"O2\", \"-\", \"Light\",")
                .replace("# photodiode = \"Photo\"", "photodiode = \"light\"")
                .replace("display_delay_ms = 0", "display_delay_ms = 23.5");
        try (EmulatedDevice device = (EmulatedDevice) Devices.open(Profiles.parse("mine", toml), Emulators.FAST)) {
            assertThat(device.stimulusTiming()).isEqualTo(new StimulusTiming(23.5, 0, "Light"));
            assertThat(device.info().channels().get(19).kind()).isEqualTo(ChannelKind.OTHER);
            device.present(Stimulus.nontarget(100));
            float[] light = Streamed.from(device, 1).microvolts("Light");
            assertThat(light[100] - light[99]).isGreaterThan(10_000);
        }
    }
}
