package vigil.dsp.markers.rhythm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Espinosa's two regions, each with the sets of channels that can stand for it, best first. */
enum Region {
    FRONTAL("Fz F1 F2", "Fz F3 F4", "Fp1 Fp2"),
    OCCIPITAL("Oz O1 O2", "O1 O2");

    private final String choices;

    Region(String... sets) {
        choices = String.join(", or ", sets);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The first set that is fully present. */
    Optional<List<String>> channels(List<String> present) {
        return Arrays.stream(choices.split(", or ", -1))
                .map(set -> List.of(set.split(" ", -1)))
                .filter(present::containsAll)
                .findFirst();
    }

    String need() {
        return "The " + label() + " region needs the channels " + choices + ".";
    }
}
