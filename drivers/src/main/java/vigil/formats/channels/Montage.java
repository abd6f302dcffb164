package vigil.formats.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.signal.ChannelKind;
import vigil.formats.channels.Label.Meaning;
import vigil.formats.reading.ReadOptions;
import vigil.formats.reading.Reading;

/** Applies the names that the user gave with {@code --montage}. */
final class Montage {
    private static final String SET_APART = "-";

    /** The OpenBCI GUI's default places for the Cyton's eight channels, then for the Daisy's. */
    private static final List<String> OPENBCI =
            List.of("Fp1 Fp2 C3 C4 P7 P8 O1 O2 F7 F8 F3 F4 T7 T8 P3 P4".split(" ", -1));

    private Montage() {}

    static List<Label> apply(List<Declared> declared, List<Label> labels, Reading reading) {
        List<String> entries = reading.options().montage();
        if (entries.isEmpty()) {
            return labels;
        }
        List<Label> renamed = new ArrayList<>(labels);
        if (entries.stream().anyMatch(entry -> entry.contains("="))) {
            List<String> shown = Naming.uniqueNames(labels, new Reading(reading.file(), ReadOptions.NONE));
            for (String entry : entries) {
                String[] pair = entry.split("=", -1);
                if (pair.length != 2 || pair[1].isBlank()) {
                    throw reading.refusal("'" + entry + "' in --montage is not of the form OLD=NEW.");
                }
                int index = find(pair[0].strip(), declared, shown, reading);
                renamed.set(index, rename(labels.get(index), pair[1]));
            }
            return renamed;
        }
        int[] eeg = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).kind() == ChannelKind.EEG)
                .toArray();
        if (entries.size() == 1 && entries.get(0).equalsIgnoreCase("openbci")) {
            entries = OPENBCI.subList(0, eeg.length <= 8 ? 8 : 16);
        }
        if (entries.size() != eeg.length && entries.size() != labels.size()) {
            throw reading.refusal("--montage has " + entries.size() + " names for " + eeg.length
                    + " EEG channels. Name each in order, or some with pairs such as Ch1=Fp1.");
        }
        for (int i = 0; i < entries.size(); i++) {
            int index = entries.size() == eeg.length ? eeg[i] : i;
            renamed.set(index, rename(labels.get(index), entries.get(i)));
        }
        return renamed;
    }

    private static int find(String old, List<Declared> declared, List<String> shown, Reading reading) {
        return IntStream.range(0, shown.size())
                .filter(i -> old.equalsIgnoreCase(shown.get(i))
                        || old.equalsIgnoreCase(declared.get(i).label()))
                .findFirst()
                .orElseThrow(() -> reading.refusal(
                        "--montage names '" + old + "', but the channels are " + Reading.some(shown) + "."));
    }

    private static Label rename(Label old, String name) {
        if (name.isBlank() || name.strip().equals(SET_APART)) {
            return Naming.withKind(old, ChannelKind.OTHER);
        }
        Label label = Label.parse(name);
        return label.meaning() == Meaning.UNKNOWN ? Naming.withKind(label, ChannelKind.EEG) : label;
    }
}
