package vigil.formats.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.formats.channels.Label.Meaning;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;

/**
 * A file's channels, normalised, in the file's order. At least one is EEG.
 *
 * @param scales what turns a value in the file's unit into one in the channel's
 * @param reference the reference electrode, when the labels name it
 */
public record ChannelSet(
        List<Channel> channels, double[] scales, @Nullable String reference) {
    /** What a format's unit field is worth. */
    public enum UnitRule {
        /** Every channel must state its unit; EEG in an unknown one is refused. */
        REQUIRED,
        /** No unit means microvolts; EEG in an unknown one is refused. */
        MICROVOLTS_IF_BLANK,
        /** No unit means microvolts, and any other marks an auxiliary sensor, whatever its label. */
        FREE_TEXT
    }

    public static ChannelSet of(List<Declared> declared, UnitRule rule, Reading reading) {
        Limits.checkChannels(reading, declared.size());
        List<Label> labels = Montage.apply(declared, Naming.labels(declared), reading);
        List<String> names = Naming.uniqueNames(labels, reading);
        List<String> units = withGivenUnit(declared, labels, reading);
        List<Channel> channels = new ArrayList<>();
        double[] scales = new double[names.size()];
        List<Integer> doubtful = new ArrayList<>();
        for (int i = 0; i < scales.length; i++) {
            ChannelKind kind = labels.get(i).kind();
            String unit = kind == ChannelKind.TRIGGER ? "" : units.get(i);
            boolean byDefault = rule != UnitRule.REQUIRED && unit.isEmpty() && isElectrode(kind);
            OptionalDouble microvolts = byDefault ? OptionalDouble.of(1) : Units.microvoltsPer(unit);
            if (kind == ChannelKind.EEG && microvolts.isEmpty()) {
                kind = ChannelKind.OTHER;
                doubtful.add(i);
            }
            boolean voltage = microvolts.isPresent();
            scales[i] = voltage ? microvolts.getAsDouble() : 1;
            channels.add(new Channel(names.get(i), kind, voltage ? Channel.MICROVOLTS : unit, null));
        }
        boolean anyEeg = channels.stream().anyMatch(Channel::isEeg);
        boolean surelyEeg = doubtful.stream()
                .anyMatch(
                        i -> labels.get(i).meaning() != Meaning.UNKNOWN && !Units.measuresSomethingElse(units.get(i)));
        if (!doubtful.isEmpty()) {
            reportUnits(
                    doubtful.stream().map(channels::get).toList(),
                    !anyEeg || (surelyEeg && rule != UnitRule.FREE_TEXT),
                    reading);
        } else if (!anyEeg) {
            throw reading.refusal("it has no EEG channel, only " + Reading.some(names)
                    + ". If one of them is EEG, name it with --montage OLD=NEW.");
        }
        String reference = Naming.commonReference(labels)
                .filter(name -> !name.equalsIgnoreCase("ref"))
                .orElse(null);
        return new ChannelSet(channels, scales, reference);
    }

    private static boolean isElectrode(ChannelKind kind) {
        return kind != ChannelKind.OTHER && kind != ChannelKind.TRIGGER;
    }

    private static void reportUnits(List<Channel> doubtful, boolean refuse, Reading reading) {
        String names = Reading.some(doubtful.stream().map(Channel::label).toList());
        String unit = doubtful.get(0).unit();
        String cause =
                "the unit of " + names + (unit.isEmpty() ? " is missing" : " ('" + unit + "') is not a known voltage");
        if (refuse) {
            throw reading.refusal(cause + ". Give it with --unit V, mV, uV or nV.");
        }
        reading.warn("Set apart from the EEG, because " + cause + ". If it is one, give it with --unit.");
    }

    /** {@code --unit} fills in for electrodes of unknown unit; only if all EEG has a known one does it overrule. */
    private static List<String> withGivenUnit(List<Declared> declared, List<Label> labels, Reading reading) {
        List<String> units = new ArrayList<>(
                declared.stream().map(channel -> channel.unit().strip()).toList());
        String given = reading.options().unit();
        if (given == null) {
            return units;
        }
        OptionalDouble givenScale = Units.microvoltsPer(given);
        if (givenScale.isEmpty()) {
            throw new UnusableInputException("--unit must be V, mV, uV or nV, not '" + given + "'.");
        }
        IntPredicate unknown =
                i -> Units.microvoltsPer(units.get(i)).isEmpty() && !Units.measuresSomethingElse(units.get(i));
        IntPredicate eeg = i -> labels.get(i).kind() == ChannelKind.EEG;
        boolean overrule = IntStream.range(0, units.size()).noneMatch(eeg.and(unknown));
        for (int i = 0; i < units.size(); i++) {
            if (unknown.test(i) && isElectrode(labels.get(i).kind())) {
                units.set(i, given);
            } else if (overrule
                    && eeg.test(i)
                    && !Units.microvoltsPer(units.get(i)).equals(givenScale)) {
                reading.warn("--unit " + given + " overrules the unit that the file states, " + units.get(i) + ".");
                units.set(i, given);
            }
        }
        return units;
    }
}
