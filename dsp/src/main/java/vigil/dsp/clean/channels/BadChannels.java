package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.montage.Sites;

/** Applies the criteria in turn, each to the channels that passed those before it. An expert's word comes first. */
public final class BadChannels {
    private final List<String> labels;
    private final List<String> keep;
    private final Map<String, BadChannel> found = new LinkedHashMap<>();

    private BadChannels(List<String> labels, List<String> bad, List<String> keep) {
        this.labels = labels;
        this.keep = resolve(keep, "--keep");
        for (String label : resolve(bad, "--bad")) {
            if (this.keep.contains(label)) {
                throw new UnusableInputException(label + " is named by both --bad and --keep. Choose one.");
            }
            found.put(label, new BadChannel(label, Fault.MARKED, "marked with --bad"));
        }
    }

    /** Returns them in the recording's order. */
    public static List<BadChannel> find(Prepared prepared, List<String> bad, List<String> keep, long seed) {
        BadChannels search = new BadChannels(prepared.raw().labels(), bad, keep);
        search.add(new DeadChannels(prepared).find());
        List<BadChannel> ordered = new ArrayList<>(search.found.values());
        ordered.sort(Comparator.comparingInt(channel -> search.labels.indexOf(channel.label())));
        return ordered;
    }

    private void add(List<BadChannel> suspects) {
        for (BadChannel suspect : suspects) {
            if (!keep.contains(suspect.label())) {
                found.putIfAbsent(suspect.label(), suspect);
            }
        }
    }

    private List<String> resolve(List<String> names, String option) {
        List<String> resolved = new ArrayList<>();
        for (String name : names) {
            String standard = Sites.standardLabel(name.strip()).orElse(name.strip());
            resolved.add(labels.stream()
                    .filter(standard::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new UnusableInputException(option + " names '" + name
                            + "', which is not among the EEG channels: " + String.join(", ", labels) + ".")));
        }
        return resolved;
    }
}
