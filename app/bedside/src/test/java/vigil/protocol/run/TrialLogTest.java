package vigil.protocol.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.drivers.open.Devices;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;
import vigil.protocol.Script;
import vigil.protocol.ShortProtocols;
import vigil.protocol.Task;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.store.Store;

class TrialLogTest {
    private static final int RATE_HZ = 250;
    private static final String PHOTODIODE = "photodiode = 'O2'";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"audiovisual, 0.04", "number, 0.04", "oddball, 0.12"})
    void theProfilesDelayMovesTheEvents(String paradigm, double delaySeconds) {
        Task task = task(paradigm);

        List<Event> events = run(task, "display_delay_ms = 40\nsound_delay_ms = 120", EmulatedDevice::present);

        assertLateBy(delaySeconds, task, events);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 22", "0, 45", "60, -8"})
    void aPhotodiodeGivesTheSampleAtWhichTheLightCame(int profileMillis, int furtherSamples) {
        Task task = task("audiovisual");

        List<Event> events = run(
                task,
                PHOTODIODE + "\ndisplay_delay_ms = " + profileMillis,
                (screen, flash) -> screen.present(Stimulus.target(flash.sample() + furtherSamples)));

        assertLateBy(profileMillis / 1000.0 + (double) furtherSamples / RATE_HZ, task, events);
        assertThat(ProtocolEvents.trials(events)).hasSize(2).allMatch(trial -> trial.fault() == null);
    }

    @Test
    void aTrialThatThePhotodiodeMissesIsInvalidAndStillLogged() {
        Task task = task("audiovisual");

        List<Event> events = run(task, PHOTODIODE, (screen, flash) -> {
            if (flash.sample() > 6 * RATE_HZ) {
                screen.present(flash);
            }
        });

        assertLateBy(0, task, events);
        assertThat(ProtocolEvents.trials(events))
                .extracting(ProtocolEvents.Trial::fault)
                .containsExactly("the photodiode saw no flash", null);
    }

    private Task task(String paradigm) {
        return ShortProtocols.install(folder, "short", ShortProtocols.text(paradigm, 2))
                .task();
    }

    private List<Event> run(Task task, String timing, BiConsumer<EmulatedDevice, Stimulus> screen) {
        String profile = Profiles.builtInText("emulator-cyton")
                .replaceAll("(?m)^\\w+_delay_ms.*", "")
                .replace("[stimuli]", "[stimuli]\n" + timing);
        OpenOptions options = OpenOptions.realTime(1).atSpeed(OpenOptions.MAX_SPEED);
        try (Store store = Store.open(folder);
                EmulatedDevice device = (EmulatedDevice) Devices.open(Profiles.parse("timed", profile), options);
                Recorder recorder = Recorder.begin(store, device, new Plan("P1", "", task.seconds(), null))) {
            Rehearsal.schedule(task, recorder, 1, stimulus -> screen.accept(device, stimulus));
            return store.recordings().describe(recorder.run(() -> false).id()).events();
        }
    }

    /** A short protocol's trials take 5.6 s, of which the first two are the pause and the instruction. */
    private static void assertLateBy(double seconds, Task task, List<Event> events) {
        List<Event> stimuli =
                events.stream().filter(event -> event.text().endsWith("target")).toList();
        assertThat(stimuli).hasSize(12);
        for (int i = 0; i < stimuli.size(); i++) {
            int trial = i / 6;
            double drawn = 5.6 * trial
                    + 2
                    + Script.draw(task, 1).get(trial).cues().get(i % 6).atSeconds();
            assertThat(stimuli.get(i).onsetSeconds()).isCloseTo(drawn + seconds, within(0.51 / RATE_HZ));
        }
    }
}
