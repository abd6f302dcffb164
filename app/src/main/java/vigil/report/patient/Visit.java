package vigil.report.patient;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.clinical.Patient;
import vigil.json.Json;
import vigil.store.Result;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * A recording in a patient's course.
 *
 * @param time that of its CRS-R score if a label ties them, since a unit's clock may be wrong; else its own
 * @param markers empty when no analysis with the report's settings is stored
 * @param version of the Vigil that analysed it, or empty
 */
record Visit(StoredRecording recording, @Nullable LocalDateTime time, Map<String, Double> markers, String version) {
    /** In order of time, the undated last. */
    static List<Visit> all(Store store, Patient patient, AnalysisSettings settings) {
        return store.recordings().ofPatient(patient.code()).stream()
                .map(recording -> of(
                        recording,
                        patient,
                        store.results()
                                .latest(recording.id(), StoredAnalyses.KIND, StoredAnalyses.settingsText(settings))))
                .sorted(Comparator.comparing(Visit::time, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    double value(String marker) {
        return markers.getOrDefault(marker, Double.NaN);
    }

    private static Visit of(StoredRecording recording, Patient patient, Optional<Result> result) {
        LocalDateTime time = patient.assessmentFor(recording.origin().start(), recording.label())
                .filter(score -> !score.label().isEmpty() && score.label().equalsIgnoreCase(recording.label()))
                .map(score -> score.when().orNoon())
                .orElse(recording.origin().start());
        Map<String, Double> markers = new LinkedHashMap<>();
        if (result.isPresent() && Json.readObject(result.get().json()).get("markers") instanceof Map<?, ?> stored) {
            stored.forEach((name, value) -> {
                if (value instanceof Number number) {
                    markers.put(name.toString(), number.doubleValue());
                }
            });
        }
        return new Visit(recording, time, markers, result.map(Result::version).orElse(""));
    }
}
