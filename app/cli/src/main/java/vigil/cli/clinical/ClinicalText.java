package vigil.cli.clinical;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import vigil.cli.kit.Console;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.clinical.fields.Fields;
import vigil.clinical.scale.Crsr;
import vigil.json.Json;
import vigil.json.JsonObject;

/** Patients and scores as the commands print them. */
final class ClinicalText {
    private ClinicalText() {}

    static JsonObject json(Patient patient) {
        JsonObject fields = Json.object();
        patient.fields()
                .forEach((name, value) -> fields.put(name, Fields.isNumber(name) ? new BigDecimal(value) : value));
        return Json.object("patient", patient.code(), "fields", fields)
                .withEach("crsr", patient.assessments(), Assessment::json)
                .with("warnings", patient.warnings());
    }

    static JsonObject json(String code, Assessment assessment) {
        return Json.object()
                .with("patient", code)
                .withAll(assessment.json())
                .with("warnings", assessment.flag().stream().toList());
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
        Crsr score = assessment.score();
        String text = code + ", " + assessment.name() + ": " + score + ", total " + score.total() + ", "
                + score.diagnosis().code();
        json.print(json(code, assessment), text, console);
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
