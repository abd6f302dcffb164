package vigil.dsp.markers;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A way in which an EEG departs from the continuous, unpatterned brain signal that markers and models assume. It is read
 * from markers, so that a recording, a stored result and a row of a cohort table are judged alike. Internal.
 */
public enum Departure {
    NO_BRAIN_SIGNAL("no brain signal is to be seen"),
    PATTERN("a rhythmic or periodic pattern is listed for review"),
    NOT_CONTINUOUS("the background is not continuous");

    public static final String BRAIN_SIGNAL = "background.brain_signal";
    public static final String CONTINUITY = "background.continuity";
    public static final String PATTERN_SHARE = "patterns.share";

    /** All that {@link #of} reads. */
    public static final List<String> MARKERS = List.of(BRAIN_SIGNAL, CONTINUITY, PATTERN_SHARE);

    private static final Set<String> CONTINUOUS = Set.of("continuous", "nearly continuous");

    private final String clause;

    Departure(String clause) {
        this.clause = clause;
    }

    /** A marker that is absent shows no departure. */
    public static Set<Departure> of(Map<String, MarkerValue> markers) {
        Set<Departure> found = EnumSet.noneOf(Departure.class);
        if ("absent".equals(word(markers.get(BRAIN_SIGNAL)))) {
            found.add(NO_BRAIN_SIGNAL);
        }
        if (markers.get(PATTERN_SHARE) instanceof MarkerValue.Numeric share && share.value() > 0) {
            found.add(PATTERN);
        }
        String continuity = word(markers.get(CONTINUITY));
        if (continuity != null && !CONTINUOUS.contains(continuity)) {
            found.add(NOT_CONTINUOUS);
        }
        return found;
    }

    /** As a model's card has it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Completes "because …". */
    public String clause() {
        return clause;
    }

    private static @Nullable String word(@Nullable MarkerValue value) {
        return value instanceof MarkerValue.Word word ? word.value() : null;
    }
}
