package vigil.dsp.montage;

import java.util.Collection;
import java.util.Locale;

/** A side of the head. The midline, and a place that is not known, count as both. Internal. */
public enum Side {
    LEFT,
    RIGHT,
    BOTH;

    /** Takes a site, or a pair such as {@code Fp1-F7}. */
    public static Side of(String label) {
        boolean left = false;
        boolean right = false;
        for (String site : label.split("[-_]", -1)) {
            double across = Sites.position(site).map(Position::x).orElse(0.0);
            left |= across < -1e-6;
            right |= across > 1e-6;
        }
        return left == right ? BOTH : left ? LEFT : RIGHT;
    }

    /** The side that all of them share, else both. */
    public static Side common(Collection<Side> sides) {
        return sides.stream().distinct().count() == 1 ? sides.iterator().next() : BOTH;
    }

    /** As the JSON has it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Completes a sentence: "on the left". */
    public String phrase() {
        return this == BOTH ? "on both sides" : "on the " + label();
    }
}
