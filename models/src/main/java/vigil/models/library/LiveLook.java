package vigil.models.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import vigil.dsp.Progress;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.patterns.PatternScreen;
import vigil.dsp.markers.patterns.PatternsFamily;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Recording;

/** The look before cleaning at the last seconds of a running recording. One thread uses it. */
final class LiveLook {
    /** The background is a measure of 40 s, so it moves little in less. */
    private static final double BACKGROUND_EVERY_SECONDS = 15;

    private static final List<String> BOTH = List.of("background", PatternsFamily.NAME);

    private final DoubleFunction<PatternScreen> screenFrom;
    private final Map<String, FamilyResult> latest = new HashMap<>();
    private double backgroundDueSeconds;

    /** The function gives the screen for a signal that starts so many seconds into the recording. */
    LiveLook(DoubleFunction<PatternScreen> screenFrom) {
        this.screenFrom = screenFrom;
    }

    /** The patterns in it, timed from its start. */
    List<ReviewItem> look(Recording recent, double startSeconds) {
        double endSeconds = startSeconds + recent.info().seconds();
        boolean due = endSeconds >= backgroundDueSeconds;
        backgroundDueSeconds = due ? endSeconds + BACKGROUND_EVERY_SECONDS : backgroundDueSeconds;
        List<FamilyResult> results = Families.compute(
                Cleaner.clean(recent, CleaningSettings.NONE),
                due ? BOTH : List.of(PatternsFamily.NAME),
                screenFrom.apply(startSeconds),
                Progress.NONE);
        results.forEach(result -> latest.put(result.family(), result));
        return results.stream()
                .flatMap(result -> result.review().stream())
                .filter(item -> item.kind().isPattern())
                .toList();
    }

    boolean hasLooked() {
        return !latest.isEmpty();
    }

    Map<String, MarkerValue> markers() {
        Map<String, MarkerValue> markers = new HashMap<>();
        latest.values().forEach(result -> markers.putAll(result.markers()));
        return markers;
    }
}
