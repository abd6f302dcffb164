package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The parts of the scalp between which links are counted. The midline belongs to neither hemisphere. */
public enum Area {
    LEFT("Fp1", "F7", "F3", "T7", "C3", "P7", "P3", "O1"),
    RIGHT("Fp2", "F8", "F4", "T8", "C4", "P8", "P4", "O2"),
    ANTERIOR("Fp1", "Fp2", "F7", "F3", "Fz", "F4", "F8"),
    POSTERIOR("P7", "P3", "Pz", "P4", "P8", "O1", "O2");

    private final String sites;

    Area(String... sites) {
        this.sites = " " + String.join(" ", sites) + " ";
    }

    public boolean holds(String label) {
        return sites.contains(" " + label + " ");
    }

    /** The positions among the labels that lie in this area and in all the others. */
    int[] among(List<String> labels, Area... others) {
        return IntStream.range(0, labels.size())
                .filter(i ->
                        holds(labels.get(i)) && Arrays.stream(others).allMatch(other -> other.holds(labels.get(i))))
                .toArray();
    }
}
