package vigil.clinical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.json.Json;
import vigil.store.Fact;
import vigil.store.Revision;

/** Fields and scores as the store's facts. Each field and each examination is a fact of its own. */
final class StoredForms {
    static final String FIELD = "field";
    static final String CRSR = "crsr";

    private StoredForms() {}

    static String ofField(String value, String reason) {
        return write(Map.of("value", value), reason);
    }

    static String ofAssessment(Assessment assessment, String reason) {
        return write(assessment.json(), reason);
    }

    /** More than one in a conflict, and none when withdrawn. */
    static List<Assessment> assessments(Fact fact) {
        return fact.values().stream()
                .map(Json::readObject)
                .map(Assessment::fromJson)
                .distinct()
                .toList();
    }

    static Patient patient(String code, List<Fact> facts) {
        Map<String, String> fields = new HashMap<>();
        List<Assessment> assessments = new ArrayList<>();
        List<String> conflicts = new ArrayList<>();
        for (Fact fact : facts) {
            List<String> values = values(fact);
            if (values.size() > 1) {
                conflicts.add(code + ": " + subject(fact) + " was changed in two places, to '"
                        + String.join("' and to '", values) + "'. It is left out until 'vigil "
                        + (fact.kind().equals(CRSR) ? "crsr" : "patient") + " correct' settles it.");
            } else if (fact.kind().equals(CRSR)) {
                assessments(fact).stream().limit(1).forEach(assessments::add);
            } else if (!fact.values().isEmpty()) {
                fields.put(fact.key(), values.get(0));
            }
        }
        return new Patient(code, fields, assessments, conflicts);
    }

    /** Whether the fact says just this, whatever reason was given for it. */
    static boolean holds(Fact fact, String json) {
        return !fact.values().isEmpty() && values(fact).equals(List.of(text(fact, json)));
    }

    /** Whether the fact said this once, and was corrected or withdrawn since. */
    static boolean outgrew(Fact fact, String json) {
        String text = text(fact, json);
        return !values(fact).contains(text) && changes(fact).anyMatch(change -> text.equals(change.value()));
    }

    static Stream<Change> changes(Fact fact) {
        return fact.history().stream().map(revision -> {
            String json = revision.json();
            String reason =
                    json == null ? "" : String.valueOf(Json.readObject(json).getOrDefault("reason", ""));
            return new Change(
                    revision.written(),
                    subject(fact),
                    revision.number(),
                    json == null ? null : text(fact, json),
                    reason);
        });
    }

    private static List<String> values(Fact fact) {
        return fact.heads().stream()
                .map(Revision::json)
                .map(json -> json == null ? "withdrawn" : text(fact, json))
                .distinct()
                .toList();
    }

    private static String subject(Fact fact) {
        return fact.kind().equals(CRSR) ? "CRS-R " + fact.key() : fact.key();
    }

    private static String text(Fact fact, String json) {
        Map<String, Object> object = Json.readObject(json);
        return fact.kind().equals(CRSR) ? Assessment.fromJson(object).summary() : String.valueOf(object.get("value"));
    }

    private static String write(Map<String, Object> content, String reason) {
        Map<String, Object> json = new LinkedHashMap<>(content);
        if (!reason.isBlank()) {
            json.put("reason", reason.strip());
        }
        return Json.write(json);
    }
}
