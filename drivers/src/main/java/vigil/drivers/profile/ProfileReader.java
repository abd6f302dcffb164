package vigil.drivers.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import vigil.drivers.StimulusTiming;
import vigil.drivers.board.Board;
import vigil.drivers.board.Boards;
import vigil.drivers.settings.ElectrodeSettings;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.SignalSettings.Bias;
import vigil.drivers.settings.SignalSettings.Input;
import vigil.drivers.settings.SignalSettings.Polarity;
import vigil.drivers.settings.SignalSettings.Reference;
import vigil.drivers.settings.Wiring;
import vigil.drivers.toml.Section;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.ChannelKind;

/** Reads a whole profile. No key reaches a register directly, so none can ask for an unsafe current or routing. */
final class ProfileReader {
    private static final String UNUSED_INPUT = "-";
    private static final int FORMAT = 1;
    private static final double LONGEST_DELAY_MILLIS = 1000;

    private ProfileReader() {}

    static DeviceProfile read(String name, Section root) {
        if (root.whole("format", 1, Integer.MAX_VALUE, FORMAT) > FORMAT) {
            throw root.mistake("format", "is newer than this Vigil reads. Allowed: " + FORMAT + ". Upgrade Vigil.");
        }
        root.allowOnly(
                "format", "description", "board", "signal", "spi", "serial", "electrodes", "stimuli", "emulator");
        List<String> boards = Boards.ALL.stream().map(Board::name).toList();
        Board board = Boards.ALL.get(boards.indexOf(root.oneOf("board", boards)));
        boolean onSpi = board.bus() == Board.Bus.SPI;
        String otherBus = onSpi ? "serial" : "spi";
        if (root.has(otherBus)) {
            throw root.mistake(otherBus, "does not apply to board = \"" + board.name() + "\". Remove it.");
        }
        Section signalSection = root.section("signal");
        SignalSettings signal = signal(signalSection, board);
        Wiring wiring = onSpi
                ? WiringReader.spi(root.section("spi"), signal.rateHz())
                : WiringReader.serial(root.section("serial"));
        requireInputs(signalSection, board.inputs(wiring));
        StimulusTiming timing = timing(root.section("stimuli"), signal.labels());
        return new DeviceProfile(
                name,
                root.text("description", name),
                board,
                withPhotodiode(signal, timing),
                wiring,
                electrodes(root.section("electrodes")),
                timing,
                root.has("emulator") ? EmulatorReader.read(root.section("emulator"), board, signal.labels()) : null);
    }

    private static SignalSettings signal(Section section, Board board) {
        section.allowOnly(
                "rate_hz", "gain", "reference", "reference_electrode", "polarity", "bias", "mains_hz", "montage");
        String electrode = section.text("reference_electrode", "").strip();
        return new SignalSettings(
                section.oneOf("rate_hz", board.ratesHz()),
                section.oneOf("gain", SignalSettings.GAINS),
                section.word("reference", Reference.class),
                electrode.isEmpty() ? null : Sites.standardLabel(electrode).orElse(electrode),
                section.word("polarity", Polarity.class),
                section.has("bias") ? section.word("bias", board.biases()) : Bias.FIXED,
                section.oneOf("mains_hz", List.of(50, 60)),
                inputs(section));
    }

    private static StimulusTiming timing(Section section, List<String> labels) {
        section.allowOnly("display_delay_ms", "sound_delay_ms", "photodiode");
        return new StimulusTiming(
                section.number("display_delay_ms", 0, LONGEST_DELAY_MILLIS, 0),
                section.number("sound_delay_ms", 0, LONGEST_DELAY_MILLIS, 0),
                section.has("photodiode") ? section.oneOf("photodiode", labels) : null);
    }

    /** Whatever it is called, a photodiode must never be analysed as EEG. */
    private static SignalSettings withPhotodiode(SignalSettings signal, StimulusTiming timing) {
        return signal.with(
                signal.rateHz(),
                signal.inputs().stream()
                        .map(input -> input.label().equals(timing.photodiode())
                                ? new Input(input.number(), input.label(), ChannelKind.OTHER)
                                : input)
                        .toList());
    }

    private static List<Input> inputs(Section section) {
        List<String> montage = section.texts("montage");
        List<Input> inputs = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int number = 0; number < montage.size(); number++) {
            String written = montage.get(number).strip();
            if (written.equals(UNUSED_INPUT)) {
                continue;
            }
            if (!written.matches("[A-Za-z0-9][A-Za-z0-9 _+'-]{0,15}")) {
                throw section.mistake(
                        "montage",
                        "holds \"" + written + "\". Allowed: names of up to 16 letters and digits, such as \"Fp1\""
                                + " or \"ECG\", and \"-\" for an unused input.");
            }
            String label = Sites.standardLabel(written).orElse(written);
            if (!seen.add(label.toLowerCase(Locale.ROOT))) {
                throw section.mistake("montage", "names " + label + " twice. Each input needs a name of its own.");
            }
            inputs.add(new Input(number, label, kind(label)));
        }
        if (inputs.isEmpty() || inputs.size() > SignalSettings.MOST_CHANNELS) {
            throw section.mistake(
                    "montage",
                    "names " + inputs.size() + " electrodes. Allowed: 1 to " + SignalSettings.MOST_CHANNELS + ".");
        }
        return inputs;
    }

    private static ChannelKind kind(String label) {
        String name = label.toUpperCase(Locale.ROOT).replace("EKG", "ECG");
        for (ChannelKind kind : List.of(ChannelKind.EOG, ChannelKind.ECG, ChannelKind.EMG)) {
            if (name.contains(kind.name())) {
                return kind;
            }
        }
        return name.startsWith("AUX") || name.startsWith("PHOTO") ? ChannelKind.OTHER : ChannelKind.EEG;
    }

    private static void requireInputs(Section signal, int available) {
        int named = signal.texts("montage").size();
        if (named > available) {
            throw signal.mistake(
                    "montage", "has " + named + " entries. Allowed: at most " + available + ", one for each input.");
        }
    }

    private static ElectrodeSettings electrodes(Section section) {
        section.allowOnly("series_kiloohms", "good_kiloohms", "usable_kiloohms");
        double good = section.number("good_kiloohms", 1, 1000, 10);
        return new ElectrodeSettings(
                section.number("series_kiloohms", 0, 1000, 0),
                good,
                section.number("usable_kiloohms", good, 1000, Math.max(good, 50)));
    }
}
