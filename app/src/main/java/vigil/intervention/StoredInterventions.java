package vigil.intervention;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vigil.json.Json;
import vigil.models.intervention.Intervention;
import vigil.store.Result;
import vigil.store.Store;

/** Keeps results with their patient, so that they travel by sync and are erased with the patient. */
public final class StoredInterventions {
    private static final String KIND = "intervention";

    private StoredInterventions() {}

    public static void save(Store store, String patient, Intervention result) {
        store.results()
                .save(Result.ofPatient(
                        patient,
                        KIND,
                        Json.write(InterventionJson.settings(result)),
                        "",
                        Json.write(InterventionJson.of(result))));
    }

    /** For each text of settings, every patient's newest result with those settings, by study code. */
    public static Map<String, List<Result>> newestBySettings(Store store) {
        Map<String, Map<String, Result>> newest = new TreeMap<>();
        store.results()
                .forEach(
                        KIND,
                        result -> newest.computeIfAbsent(result.settings(), unseen -> new TreeMap<>())
                                .put(result.patient(), result));
        Map<String, List<Result>> lists = new TreeMap<>();
        newest.forEach((settings, byPatient) -> lists.put(settings, new ArrayList<>(byPatient.values())));
        return lists;
    }
}
