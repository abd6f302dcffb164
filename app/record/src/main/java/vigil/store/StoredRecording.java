package vigil.store;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Origin;
import vigil.json.Json;

/**
 * One line of the list of recordings.
 *
 * @param device the board's description, or what an import was told about its source
 * @param samples the length so far, gaps included
 * @param synced whether the hub is known to hold it
 */
public record StoredRecording(
        String id,
        String patient,
        String label,
        String device,
        RecordingState state,
        double rateHz,
        @Nullable Double measuredRateHz,
        long samples,
        Origin origin,
        boolean synced) {
    public double seconds() {
        return samples / rateHz;
    }

    /** The keys of {@code vigil recordings --json}. */
    public Map<String, Object> toJson() {
        return Json.object()
                .with("recording", id)
                .with("patient", patient)
                .with("label", label)
                .with("seconds", seconds())
                .with("state", state.word())
                .with("synced", synced)
                .with("simulated", origin.simulated())
                .with("device", device)
                .withUnlessNull("start", Objects.toString(origin.start(), null));
    }
}
