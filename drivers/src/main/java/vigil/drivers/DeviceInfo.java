package vigil.drivers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;

/**
 * What a board delivers.
 *
 * @param name the profile's name
 * @param description one line for people, with the settings that shape the signal; it names an emulator or a replay
 * @param identity equal for two devices that would use the same hardware
 * @param channels each with a calibration, whose sign makes the values scalp minus reference
 * @param rateHz the nominal rate
 * @param emulated an emulator's clock stands still while its sink blocks, so a full buffer may hold it back
 * @param replay present when the electrodes carry a recording, which must be said wherever the signal shows
 * @param warnings what was doubted or left out on opening, in plain words
 */
public record DeviceInfo(
        String name,
        String description,
        String identity,
        List<Channel> channels,
        double rateHz,
        Origin origin,
        boolean emulated,
        @Nullable Replay replay,
        List<String> warnings) {
    public DeviceInfo {
        channels = List.copyOf(channels);
        warnings = List.copyOf(warnings);
    }

    public List<String> labels() {
        return channels.stream().map(Channel::label).toList();
    }

    /**
     * The recording that an emulator plays.
     *
     * @param samples its length at the device's rate
     * @param events its own events, for the recorder to keep
     */
    public record Replay(String name, long samples, List<Event> events) {
        public Replay {
            events = List.copyOf(events);
        }
    }
}
