package vigil.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Recording;

/**
 * A trained model, ready to run. Its markers are named after its card, as in {@code wakefulness.probability}. Given
 * input unlike its training data it abstains, and the result's {@code unavailable} says why.
 */
public interface Model {
    Network network();

    /** Takes a cleaned recording and the markers that the families found in it. */
    FamilyResult run(Cleaned cleaned, Map<String, MarkerValue> markers);

    /** The markers that {@link #run} reads. */
    default List<String> markersNeeded() {
        return List.of();
    }

    /** Takes the last 40 s or so of a running recording. Empty for a model that needs a finished one. */
    default Optional<FamilyResult> runLive(Recording recent) {
        return Optional.empty();
    }

    /** The same, for a model that heeds the markers of the background and the patterns. */
    default Optional<FamilyResult> runLive(Recording recent, Map<String, MarkerValue> markers) {
        return runLive(recent);
    }

    /** The EEG as recorded, without the channels that the user marked as bad. */
    static Recording trusted(Cleaned cleaned) {
        return cleaned.trusted();
    }
}
