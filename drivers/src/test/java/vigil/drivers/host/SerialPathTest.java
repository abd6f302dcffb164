package vigil.drivers.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import vigil.drivers.Device;
import vigil.drivers.Emulators;
import vigil.drivers.Notice;
import vigil.drivers.Rig;
import vigil.drivers.Streamed;
import vigil.drivers.emulator.Scene;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.drivers.scalp.ReplayedScalp;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;

/** The real jSerialComm path, on a pseudo-terminal. */
@Timeout(120)
class SerialPathTest {
    @TempDir
    Path folder;

    @Test
    void aRealCytonRecordingArrivesSampleForSample() throws IOException {
        Path port = folder.resolve("dongle");
        try (RecordingSource file =
                RecordingFiles.open(Shared.path("data/openbci-gui/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt"))) {
            Recording truth = file.readAll().eeg();
            Scene scene =
                    new Rig(Emulators.profile("cyton", ""), new ReplayedScalp(truth, truth.labels(), 250), 100).scene();
            try (PseudoTerminal unused = new PseudoTerminal(port, scene, 1);
                    Device device = open("cyton", port)) {
                Streamed streamed = Streamed.from(device, truth.info().seconds());
                assertThat(streamed.gaps()).isEmpty();
                assertThat(streamed.samples()).isGreaterThan(22_000);
                for (int channel = 0; channel < 8; channel++) {
                    assertThat(streamed.microvolts(device.info().labels().get(channel)))
                            .containsExactly(truth.data()[channel], within(0.02f));
                }
            }
        }
    }

    @Test
    void aHangUpIsBridgedOnceThePortIsBack() throws IOException {
        Path port = folder.resolve("dongle");
        List<PseudoTerminal> dongles = new ArrayList<>(List.of(daisyAt(port)));
        try (Device device = open("cyton-daisy", port)) {
            Streamed streamed = new Streamed(device.info());
            device.stream(streamed, Device.NO_LIMIT, () -> {
                if (streamed.samples() >= 50 && dongles.size() == 1) {
                    dongles.get(0).close();
                    dongles.add(daisyAt(port));
                }
                return streamed.notices().stream()
                        .anyMatch(notice ->
                                notice.kind() == Notice.Kind.OUTAGE && notice.state() == Notice.State.CLEARED);
            });
            assertThat(streamed.gaps())
                    .singleElement()
                    .matches(gap -> gap.reason().contains("unplugged"));
            assertThat(streamed.microvolts("F7")[streamed.samples() - 1]).isCloseTo(9001.5f, within(0.05f));
            assertThat(device.info().origin().simulated()).isFalse();
        } finally {
            dongles.forEach(PseudoTerminal::close);
        }
    }

    @Test
    void aPlainFileIsNeverTakenForThePort() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "keep");
        assertThatThrownBy(() -> open("cyton", notes)).hasMessageContaining("no serial port");
        assertThat(notes).hasContent("keep");
    }

    private static PseudoTerminal daisyAt(Path port) {
        try {
            return new PseudoTerminal(port, new Rig(Emulators.profile("cyton-daisy", ""), Rig.RAMP, 5).scene(), 2);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Device open(String profile, Path port) {
        return Devices.open(Profiles.load(profile), new OpenOptions(port.toString(), null, 1, 1));
    }
}
