package vigil.models.intervention.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.RecordingInfo;

/** Judges from their headers whether recordings can be compared. */
final class Alignment {
    /** Resampling keeps 0.42 of the rate, and the bands end at 15 Hz. */
    private static final int LOWEST_RATE_HZ = 40;

    private Alignment() {}

    /** Returns what differs between them, as warnings. */
    static List<String> check(List<Input> inputs) {
        inputs.forEach(Alignment::requireUsable);
        List<String> all =
                inputs.stream().flatMap(input -> eeg(input).stream()).distinct().toList();
        List<String> leftOut = all.stream()
                .filter(label -> !inputs.stream().allMatch(input -> eeg(input).contains(label)))
                .toList();
        if (leftOut.size() == all.size()) {
            throw new UnusableInputException(
                    "The recordings have no EEG channel in common. 'vigil info' lists each one's, and --montage renames a file's.");
        }
        List<String> warnings = new ArrayList<>();
        inputs.forEach(input ->
                input.source().info().warnings().forEach(warning -> warnings.add(input.name() + ": " + warning)));
        if (!leftOut.isEmpty()) {
            warnings.add("Only the " + (all.size() - leftOut.size())
                    + " channels that every recording has are used. Left out: " + String.join(", ", leftOut) + ".");
        }
        differences(
                "rates",
                inputs,
                info -> Math.round(info.rateHz()) + " Hz",
                "All are brought to 125 Hz, but another amplifier or setting can look like a change.",
                warnings);
        differences("references", inputs, info -> info.origin().reference(), "That alone changes the EEG.", warnings);
        return warnings;
    }

    private static void requireUsable(Input input) {
        RecordingInfo info = input.source().info();
        if (eeg(input).isEmpty()) {
            throw new UnusableInputException(input.name() + " has no EEG channel.");
        } else if (info.rateHz() < LOWEST_RATE_HZ) {
            throw new UnusableInputException(input.name() + " is sampled at " + info.rateHz()
                    + " Hz, and the bands up to 15 Hz need " + LOWEST_RATE_HZ + " Hz.");
        } else if (info.seconds() < Epochs.FEWEST * Epochs.SECONDS) {
            throw new UnusableInputException("Too little data: " + input.name() + " lasts " + (int) info.seconds()
                    + " s, and each recording must give 30 clean seconds.");
        }
    }

    private static void differences(
            String what,
            List<Input> inputs,
            Function<RecordingInfo, @Nullable String> property,
            String consequence,
            List<String> warnings) {
        List<String> values = inputs.stream()
                .map(input -> property.apply(input.source().info()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (values.size() > 1) {
            warnings.add(
                    "The recordings have different " + what + " (" + String.join(", ", values) + "). " + consequence);
        }
    }

    private static List<String> eeg(Input input) {
        return input.source().info().labels(ChannelKind.EEG);
    }
}
