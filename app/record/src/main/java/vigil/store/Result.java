package vigil.store;

import org.jspecify.annotations.Nullable;
import vigil.build.Version;

/**
 * What an analysis found, with all that it depended on.
 *
 * @param recording null for a result about the patient as a whole
 * @param kind such as {@code analysis} or {@code erp}
 * @param settings any text that is equal exactly when results can be compared
 * @param version of the Vigil that computed it
 * @param models names and versions of the models used; empty for none
 */
public record Result(
        String patient,
        @Nullable String recording,
        String kind,
        String settings,
        String version,
        String models,
        String json) {
    public static Result ofRecording(
            StoredRecording recording, String kind, String settings, String models, String json) {
        return new Result(recording.patient(), recording.id(), kind, settings, Version.current(), models, json);
    }

    public static Result ofPatient(String patient, String kind, String settings, String models, String json) {
        return new Result(patient, null, kind, settings, Version.current(), models, json);
    }
}
