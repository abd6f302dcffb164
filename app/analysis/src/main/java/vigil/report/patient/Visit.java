package vigil.report.patient;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Screening;
import vigil.analysis.StoredAnalyses;
import vigil.clinical.Patient;
import vigil.dsp.markers.MarkerValue;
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
 * @param old whether the markers come from an old method
 */
record Visit(
        StoredRecording recording,
        @Nullable LocalDateTime time,
        Map<String, Double> markers,
        String version,
        boolean old,
        Screening screening) {
    /** In order of time, the undated last. */
    static List<Visit> all(Store store, Patient patient, AnalysisSettings settings) {
        return store.recordings().ofPatient(patient.code()).stream()
                .map(recording -> of(recording, patient, new StoredAnalyses(store).latestOrOld(recording, settings)))
                .sorted(Comparator.comparing(Visit::time, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    double value(String marker) {
        return markers.getOrDefault(marker, Double.NaN);
    }

    /** What its markers are worth, for a table. */
    String state() {
        if (version.isEmpty()) {
            return "not analysed";
        } else if (old) {
            return "old method";
        } else if (screening.isFlagged()) {
            return String.join("; ", screening.reasons());
        }
        return markers.isEmpty() ? "none computable" : "analysed";
    }

    private static Visit of(StoredRecording recording, Patient patient, Optional<Result> result) {
        LocalDateTime time = patient.assessmentFor(recording.origin().start(), recording.label())
                .filter(score -> !score.label().isEmpty() && score.label().equalsIgnoreCase(recording.label()))
                .map(score -> score.when().orNoon())
                .orElse(recording.origin().start());
        Map<String, Object> json =
                result.map(one -> Json.readObject(one.json())).orElse(Map.of());
        Map<String, MarkerValue> markers = new LinkedHashMap<>();
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (json.get("markers") instanceof Map<?, ?> stored) {
            stored.forEach((name, value) -> {
                if (value instanceof Number number) {
                    numbers.put(name.toString(), number.doubleValue());
                    markers.put(name.toString(), MarkerValue.of(number.doubleValue()));
                } else if (value instanceof String word) {
                    markers.put(name.toString(), MarkerValue.of(word));
                }
            });
        }
        return new Visit(
                recording,
                time,
                numbers,
                result.map(Result::version).orElse(""),
                result.filter(StoredAnalyses::isOld).isPresent(),
                json.get("review_share") instanceof Number share
                        ? Screening.of(markers, share.doubleValue())
                        : Screening.UNKNOWN);
    }
}
