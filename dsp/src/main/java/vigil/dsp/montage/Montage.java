package vigil.dsp.montage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The traces in which a clinician reads these channels: the longitudinal bipolar montage, or the nearest that the sites
 * allow. Internal.
 */
public record Montage(Layout layout, List<Derivation> derivations) {
    /** With fewer pairs, one electrode would speak for a whole side. */
    public static final int FEWEST_PAIRS = 4;

    private static final List<String> STANDARD_CHAINS =
            List.of("Fp1 F7 T7 P7 O1", "Fp2 F8 T8 P8 O2", "Fp1 F3 C3 P3 O1", "Fp2 F4 C4 P4 O2", "Fz Cz Pz");
    private static final List<String> EIGHT_SITE_CHAINS = List.of("Fp1 C3 P7 O1", "Fp2 C4 P8 O2", "C3 O1", "C4 O2");

    /** How far apart the two electrodes of a trace are. */
    public enum Layout {
        /** Neighbours of the 10-20 system. */
        STANDARD,
        /** Pairs that skip a site, as on a board of eight channels. */
        WIDE,
        /** Each channel against its own reference, since too few have a known site. */
        AS_RECORDED
    }

    public Montage {
        derivations = List.copyOf(derivations);
    }

    /** Takes the labels of EEG channels: sites, or pairs such as {@code Fp1-F7}. */
    public static Montage longitudinal(List<String> labels) {
        List<Derivation> recordedPairs = labels.stream()
                .map(label -> new Derivation(label, null))
                .filter(derivation -> derivation.sites().size() == 2)
                .toList();
        return Stream.of(
                        new Montage(Layout.STANDARD, along(STANDARD_CHAINS, labels)),
                        new Montage(Layout.WIDE, along(EIGHT_SITE_CHAINS, labels)),
                        new Montage(Layout.STANDARD, recordedPairs),
                        new Montage(Layout.WIDE, along(frontToBack(labels), labels)))
                .filter(montage -> montage.behindForehead().size() >= FEWEST_PAIRS)
                .findFirst()
                .orElseGet(() -> asRecorded(labels));
    }

    public static Montage asRecorded(List<String> labels) {
        return new Montage(
                Layout.AS_RECORDED,
                labels.stream().map(label -> new Derivation(label, null)).toList());
    }

    /** The traces that blinks leave alone. */
    public List<Derivation> behindForehead() {
        return derivations.stream().filter(one -> !one.touchesForehead()).toList();
    }

    private static List<Derivation> along(List<String> chains, List<String> labels) {
        List<Derivation> found = new ArrayList<>();
        for (String chain : chains) {
            String[] sites = chain.split(" ", -1);
            for (int i = 1; i < sites.length; i++) {
                String pair = sites[i - 1] + "-" + sites[i];
                if (labels.contains(sites[i - 1]) && labels.contains(sites[i])) {
                    found.add(new Derivation(sites[i - 1], sites[i]));
                } else if (labels.contains(pair)) {
                    found.add(new Derivation(pair, null));
                }
            }
        }
        return found;
    }

    /** One chain for each side and one for the midline, through whatever sites there are. */
    private static List<String> frontToBack(List<String> labels) {
        List<String> sites = Sites.among(labels).stream()
                .sorted(Comparator.comparingDouble(site -> -Sites.place(site).y()))
                .toList();
        return Stream.of(Side.values())
                .map(side ->
                        sites.stream().filter(site -> Side.of(site) == side).collect(Collectors.joining(" ")))
                .toList();
    }
}
