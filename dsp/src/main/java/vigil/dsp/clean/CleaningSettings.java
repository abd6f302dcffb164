package vigil.dsp.clean;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.components.RemovedComponent.Kind;

/**
 * How to clean.
 *
 * @param rejectUv one amplitude limit for all channels, in place of each channel's own
 * @param bad channels that count as bad whatever the criteria say
 * @param keep channels that count as good whatever the criteria say, and kinds of component that stay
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

    List<String> keptChannels() {
        return keep.stream()
                .filter(word -> Stream.of(Kind.values()).noneMatch(kind -> names(word, kind)))
                .toList();
    }

    Set<Kind> removedKinds() {
        Set<Kind> kinds = EnumSet.allOf(Kind.class);
        kinds.removeIf(kind -> keep.stream().anyMatch(word -> names(word, kind)));
        return kinds;
    }

    private static boolean names(String word, Kind kind) {
        return kind.name().equalsIgnoreCase(word.strip());
    }
}
