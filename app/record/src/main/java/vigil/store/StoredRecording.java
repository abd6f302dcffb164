package vigil.store;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Origin;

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
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("recording", id);
        json.put("patient", patient);
        json.put("label", label);
        json.put("seconds", seconds());
        json.put("state", state.word());
        json.put("synced", synced);
        json.put("simulated", origin.simulated());
        json.put("device", device);
        if (origin.start() != null) {
            json.put("start", origin.start().toString());
        }
        return json;
    }
}
