package vigil.cli.clinical;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vigil.cli.kit.Console;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.clinical.fields.Fields;

/** Patients and scores as the commands print them. */
final class ClinicalText {
    private ClinicalText() {}

    static Map<String, Object> json(Patient patient) {
        Map<String, Object> fields = new LinkedHashMap<>();
        patient.fields()
                .forEach((name, value) -> fields.put(name, Fields.isNumber(name) ? new BigDecimal(value) : value));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("patient", patient.code());
        json.put("fields", fields);
        json.put("crsr", patient.assessments().stream().map(Assessment::json).toList());
        json.put("warnings", patient.warnings());
        return json;
    }

    static Map<String, Object> json(String code, Assessment assessment) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("patient", code));
        json.putAll(assessment.json());
        json.put("warnings", assessment.flag().stream().toList());
        return json;
    }

    static void print(Patient patient, JsonOption json, Console console) {
        patient.warnings().forEach(console::warn);
        if (json.wanted()) {
            console.printJson(json(patient));
            return;
        }
        TextTable fields = new TextTable("patient", patient.code());
        patient.fields().forEach(fields::add);
        fields.print(console);
        if (!patient.assessments().isEmpty()) {
            console.print("");
            scores(List.of(patient)).print(console);
        }
    }

    static void print(String code, Assessment assessment, JsonOption json, Console console) {
        assessment.flag().ifPresent(console::warn);
        if (json.wanted()) {
            console.printJson(json(code, assessment));
        } else {
            console.print(code + ", " + assessment.name() + ": " + assessment.score() + ", total "
                    + assessment.score().total() + ", "
                    + assessment.score().diagnosis().code());
        }
    }

    static TextTable scores(List<Patient> patients) {
        TextTable table = new TextTable("patient", "date", "subscores", "total", "diagnosis", "notes");
        for (Patient patient : patients) {
            for (Assessment one : patient.assessments()) {
                table.add(
                        patient.code(),
                        one.name(),
                        one.score().toString(),
                        one.score().total()
                                + (one.statedTotal() == null ? "" : " (given as " + one.statedTotal() + ")"),
                        one.score().diagnosis().code(),
                        one.notes().entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")));
            }
        }
        return table;
    }
}
