package vigil.intervention;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Screening;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.NumberText;
import vigil.json.Json;
import vigil.models.card.Fields;
import vigil.models.intervention.Intervention;
import vigil.store.Result;
import vigil.store.Store;

/** Keeps results with their patient, so that they travel by sync and are erased with the patient. */
public final class StoredInterventions {
    private static final String KIND = "intervention";

    private StoredInterventions() {}

    /** What must be equal for patients to be compared. */
    public record Settings(
            String clean, int passes, @Nullable Double rejectUv, int method) {
        /** Of the present method. */
        public Settings(String clean, int passes, @Nullable Double rejectUv) {
            this(clean, passes, rejectUv, AnalysisMethod.CURRENT);
        }

        private static Settings read(String json) {
            Fields fields = new Fields(Json.readObject(json), "A stored result's settings");
            return new Settings(
                    fields.text("clean"),
                    (int) fields.number("epochs"),
                    fields.has("reject_uv") ? fields.number("reject_uv") : null,
                    fields.has(AnalysisMethod.KEY) ? (int) fields.number(AnalysisMethod.KEY) : AnalysisMethod.FIRST);
        }

        /** As options of the command. */
        public String text() {
            return "--clean " + clean + " --epochs " + passes
                    + (rejectUv == null ? "" : " --reject-uv " + NumberText.plain(rejectUv));
        }
    }

    public static void save(Store store, String patient, Intervention result) {
        save(store, patient, result, Screening.UNKNOWN);
    }

    public static void save(Store store, String patient, Intervention result, Screening screening) {
        Map<String, Object> settings = InterventionJson.settings(result);
        settings.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        store.results()
                .save(Result.ofPatient(
                        patient, KIND, Json.write(settings), "", Json.write(InterventionJson.of(result, screening))));
    }

    /** Every patient's newest result with each of the settings, by study code. */
    public static Map<Settings, List<Result>> newestBySettings(Store store) {
        Map<String, Map<String, Result>> newest = new TreeMap<>();
        store.results()
                .forEach(
                        KIND,
                        result -> newest.computeIfAbsent(result.settings(), unseen -> new TreeMap<>())
                                .put(result.patient(), result));
        Map<Settings, List<Result>> lists = new LinkedHashMap<>();
        newest.forEach((settings, byPatient) -> lists.put(Settings.read(settings), List.copyOf(byPatient.values())));
        return lists;
    }
}
