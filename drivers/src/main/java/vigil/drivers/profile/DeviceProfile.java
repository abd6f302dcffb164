package vigil.drivers.profile;

import org.jspecify.annotations.Nullable;
import vigil.drivers.StimulusTiming;
import vigil.drivers.board.Board;
import vigil.drivers.scalp.Brain;
import vigil.drivers.settings.ElectrodeSettings;
import vigil.drivers.settings.EmulatorSettings;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;

/**
 * All that Vigil knows about one board.
 *
 * @param emulator present when an emulator stands in for the board
 */
public record DeviceProfile(
        String name,
        String description,
        Board board,
        SignalSettings signal,
        Wiring wiring,
        ElectrodeSettings electrodes,
        StimulusTiming timing,
        @Nullable EmulatorSettings emulator) {

    public boolean emulated() {
        return emulator != null;
    }

    /** Only for an emulator. */
    public EmulatorSettings emulatorSettings() {
        if (emulator == null) {
            throw new IllegalStateException(name + " is a real board");
        }
        return emulator;
    }

    /** The same emulator with another person under its electrodes. */
    public DeviceProfile withBrain(Brain brain) {
        EmulatorSettings old = emulatorSettings();
        EmulatorSettings changed = new EmulatorSettings(brain, old.kiloohms(), old.chipNoise(), old.faults());
        return new DeviceProfile(name, description, board, signal, wiring, electrodes, timing, changed);
    }

    /** The same board with other channels. The photodiode stays only if it is among them. */
    public DeviceProfile rewired(SignalSettings otherSignal, Wiring otherWiring) {
        String photodiode = timing.photodiode();
        StimulusTiming kept = new StimulusTiming(
                timing.displayDelayMillis(),
                timing.soundDelayMillis(),
                photodiode != null && otherSignal.labels().contains(photodiode) ? photodiode : null);
        return new DeviceProfile(name, description, board, otherSignal, otherWiring, electrodes, kept, emulator);
    }
}
