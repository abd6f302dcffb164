package vigil.models.patterns;

import java.util.List;
import java.util.Map;
import vigil.dsp.signal.Recording;

/**
 * A recording to learn from, with the 19 sites of the 10-20 system. Internal.
 *
 * @param study who recorded it
 * @param person clips of one person are never on both sides of a split
 * @param patterns the share of the experts' votes that each pattern got; the rest were for none
 * @param fromSeconds where the part begins that the label holds for
 */
public record Clip(
        String study,
        String person,
        Group group,
        Map<Pattern, Double> patterns,
        Recording recording,
        double fromSeconds,
        double toSeconds) {
    /** The sites of a PiEEG or a Cyton. */
    public static final List<String> EIGHT_SITES = List.of("Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2");

    /** How a clip is drawn and scored. */
    public enum Group {
        /** At least half of the experts saw a pattern. */
        PATTERN,
        /** A patient's slow background without one. */
        SLOW,
        /** Any other clip of a patient without one. */
        OTHER,
        HEALTHY
    }
}
