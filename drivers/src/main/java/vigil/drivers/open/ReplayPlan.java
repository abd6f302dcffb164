package vigil.drivers.open;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.settings.Fault;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.dsp.filter.Resampler;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.RecordingInfo;

/**
 * How an emulator is rewired to play a recording.
 *
 * @param profile with the recording's labels, and its rate if the board has it
 * @param played the recording's length, events and gaps at the profile's rate
 */
record ReplayPlan(DeviceProfile profile, RecordingInfo played, List<String> warnings) {
    static ReplayPlan of(DeviceProfile profile, RecordingInfo file, Path path) {
        List<String> warnings = new ArrayList<>(file.warnings());
        boolean onSpi = profile.wiring() instanceof Wiring.Spi;
        int room = onSpi ? SignalSettings.MOST_CHANNELS : profile.board().inputs(profile.wiring());
        List<Channel> channels = choose(file.channels(), room, warnings);
        if (channels.stream().noneMatch(Channel::isEeg) || file.samples() == 0) {
            throw new UnusableInputException(path + " holds no EEG to replay. Check it with 'vigil info'.");
        }
        Wiring wiring = onSpi ? Wiring.Spi.cascadeFor(channels.size()) : profile.wiring();
        int rateHz = rate(profile, wiring, file.rateHz());
        if (rateHz != file.rateHz()) {
            String fileRate = NumberText.significant(file.rateHz(), 7);
            warnings.add("The board cannot run at the file's " + fileRate + " Hz, so the replay is resampled to "
                    + rateHz + " Hz.");
        }
        List<SignalSettings.Input> inputs = IntStream.range(0, channels.size())
                .mapToObj(n -> new SignalSettings.Input(
                        n, channels.get(n).label(), channels.get(n).kind()))
                .toList();
        SignalSettings signal = profile.signal().with(rateHz, inputs);
        for (Fault fault : profile.emulatorSettings().faults()) {
            if (fault.kind() == Fault.Kind.LOOSE_LEAD && !signal.labels().contains(fault.electrode())) {
                warnings.add("The replay has no " + fault.electrode() + ", so that lead cannot come loose.");
            }
        }
        return new ReplayPlan(
                profile.rewired(signal, wiring), new Resampler(file.rateHz(), rateHz).describe(file), warnings);
    }

    /** Voltages only. When inputs run short the 10-20 sites come first, then other EEG; the file's order stays. */
    private static List<Channel> choose(List<Channel> all, int room, List<String> warnings) {
        List<Channel> chosen = all.stream()
                .filter(channel -> channel.unit().equals(Channel.MICROVOLTS) && channel.kind() != ChannelKind.TRIGGER)
                .sorted(Comparator.comparing((Channel channel) -> !channel.isEeg())
                        .thenComparing(channel -> !Sites.TEN_TWENTY.contains(channel.label())))
                .limit(room)
                .toList();
        List<String> left = all.stream()
                .filter(channel -> !chosen.contains(channel))
                .map(Channel::label)
                .toList();
        if (!left.isEmpty()) {
            warnings.add("The board takes up to " + room + " voltages, so the replay leaves out "
                    + String.join(", ", left) + ".");
        }
        return all.stream().filter(chosen::contains).toList();
    }

    /** The file's rate if possible, else the profile's, else the fastest that the bus can carry. */
    private static int rate(DeviceProfile profile, Wiring wiring, double fileHz) {
        List<Integer> possible = profile.board().ratesHz().stream()
                .filter(rateHz -> !(wiring instanceof Wiring.Spi spi)
                        || spi.speedHz() >= Wiring.Spi.leastSpeedHz(spi.chips().size(), rateHz))
                .toList();
        return possible.stream()
                .filter(rateHz -> rateHz == fileHz)
                .findFirst()
                .orElse(Math.min(profile.signal().rateHz(), possible.get(possible.size() - 1)));
    }
}
