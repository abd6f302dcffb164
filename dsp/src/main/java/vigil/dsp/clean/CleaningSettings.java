package vigil.dsp.clean;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;

/**
 * How to clean.
 *
 * @param rejectUv one amplitude limit for all channels, in place of each channel's own
 * @param bad channels that count as bad whatever the criteria say
 * @param keep channels that count as good whatever the criteria say
 * @param mainsHz 50 or 60; otherwise the recording's own note, or else the signal, decides
 */
public record CleaningSettings(
        Mode mode,
        long seed,
        @Nullable Double rejectUv,
        List<String> bad,
        List<String> keep,
        @Nullable Integer mainsHz) {
    public static final CleaningSettings NONE = of(Mode.NONE, 1);
    public static final CleaningSettings STANDARD = of(Mode.STANDARD, 1);

    /** {@code NONE} takes the samples as they are. */
    public enum Mode {
        NONE,
        STANDARD
    }

    public CleaningSettings {
        if (rejectUv != null && !(rejectUv > 0 && Double.isFinite(rejectUv))) {
            throw new UnusableInputException(
                    "--reject-uv must be a positive number of microvolts, such as 100, not " + rejectUv + ".");
        }
        if (mainsHz != null && mainsHz != 50 && mainsHz != 60) {
            throw new UnusableInputException("--mains must be 50 or 60, not " + mainsHz + ".");
        }
        bad = List.copyOf(bad);
        keep = List.copyOf(keep);
    }

    public static CleaningSettings of(Mode mode, long seed) {
        return new CleaningSettings(mode, seed, null, List.of(), List.of(), null);
    }

    public boolean cleans() {
        return mode == Mode.STANDARD;
    }
}
