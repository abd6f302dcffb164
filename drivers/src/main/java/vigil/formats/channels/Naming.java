package vigil.formats.channels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.ChannelKind;
import vigil.formats.channels.Label.Meaning;
import vigil.formats.reading.Reading;

/** Names and kinds for all of a file's channels together, since a label's meaning depends on its neighbours. */
final class Naming {
    private static final int LEAST_FOR_COMMON_REFERENCE = 3;

    private Naming() {}

    /** Settles each unknown label: EEG in a file of unknown labels, set apart in a file of scalp sites. */
    static List<Label> labels(List<Declared> declared) {
        List<Label> parsed = new ArrayList<>();
        for (Declared channel : declared) {
            parsed.add(Label.parse(channel.label().isBlank() ? "Ch" + (parsed.size() + 1) : channel.label()));
        }
        List<Meaning> meanings = parsed.stream().map(Label::meaning).toList();
        int sites = Collections.frequency(meanings, Meaning.SITE);
        int unknown = Collections.frequency(meanings, Meaning.UNKNOWN);
        boolean mostlySites = sites >= 2 && sites > unknown && !inBanks(parsed);
        List<Label> settled = new ArrayList<>();
        for (int i = 0; i < parsed.size(); i++) {
            Label label = parsed.get(i);
            ChannelKind stated = declared.get(i).kind();
            if (stated == null && label.meaning() == Meaning.UNKNOWN && mostlySites) {
                stated = ChannelKind.OTHER;
            }
            settled.add(stated == null || stated == label.kind() ? label : withKind(label, stated));
        }
        return settled;
    }

    static Label withKind(Label label, ChannelKind kind) {
        return new Label(label.pairName(), null, kind == ChannelKind.EEG ? Meaning.EEG : Meaning.NOT_EEG, kind);
    }

    static List<String> uniqueNames(List<Label> labels, Reading reading) {
        boolean banks = inBanks(labels);
        boolean commonReference = commonReference(labels).isPresent();
        Map<String, Set<String>> derivations = new HashMap<>();
        labels.stream()
                .filter(Label::isReferential)
                .forEach(label -> derivations
                        .computeIfAbsent(label.name(), name -> new HashSet<>())
                        .add(label.pairName()));
        List<String> names = new ArrayList<>();
        for (Label label : labels) {
            boolean alone = label.isReferential()
                    && derivations.getOrDefault(label.name(), Set.of()).size() == 1;
            String name = commonReference || alone ? label.name() : label.pairName();
            if (banks && name.matches("[A-Z]\\d") && Sites.position(name).isPresent()) {
                name = name.charAt(0) + "0" + name.charAt(1);
                reading.warn("The channels are numbered in banks (A1, A2, … B1, …), so C3 and the like are not scalp"
                        + " sites and are called C03. --montage gives them their sites.");
            }
            names.add(name);
        }
        return numberDuplicates(names, reading);
    }

    /** The one electrode against which every site is recorded, if the labels name it. */
    static Optional<String> commonReference(List<Label> labels) {
        List<Label> sites =
                labels.stream().filter(label -> label.meaning() == Meaning.SITE).toList();
        if (sites.isEmpty()
                || (sites.size() < LEAST_FOR_COMMON_REFERENCE && !sites.get(0).isReferential())) {
            return Optional.empty();
        }
        return Optional.ofNullable(sites.get(0).against())
                .filter(against -> sites.stream().allMatch(label -> against.equalsIgnoreCase(label.against())));
    }

    /** BioSemi caps count A1…A32, B1…B32, C1…C32, and their C3 is not the site of that name. */
    private static boolean inBanks(List<Label> labels) {
        return labels.stream().map(Label::name).toList().containsAll(List.of("A3", "A4", "B3", "B4"));
    }

    private static List<String> numberDuplicates(List<String> names, Reading reading) {
        Set<String> taken = new HashSet<>(names);
        Set<String> seen = new HashSet<>();
        List<String> unique = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (String name : names) {
            String free = name;
            if (!seen.add(name)) {
                int copy = 2;
                while (!taken.add(name + "_" + copy)) {
                    copy++;
                }
                free = name + "_" + copy;
                renamed.add(free);
            }
            unique.add(free);
        }
        if (!renamed.isEmpty()) {
            reading.warn("Duplicate channel labels were numbered: " + Reading.some(renamed) + ".");
        }
        return unique;
    }
}
