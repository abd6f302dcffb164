package vigil.cli.clinical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.json.JsonObject;
import vigil.store.Store;

@Command(
        name = "list",
        description = "List the scores of one patient or of all. 'vigil patient show' adds their corrections.",
        footer = {"", "Examples:", "  vigil crsr list", "  vigil crsr list P01 --json"})
final class ListScoresCommand extends BaseCommand {
    @Parameters(paramLabel = "CODE", arity = "0..1", description = "The study code.")
    private @Nullable String code;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        try (Store store = Store.openIfPresent(dataFolder())) {
            PatientRecords records = new PatientRecords(store);
            List<Patient> patients = code == null ? records.all() : List.of(records.get(code));
            patients.forEach(patient -> patient.warnings().forEach(console()::warn));
            List<JsonObject> scores = patients.stream()
                    .flatMap(patient ->
                            patient.assessments().stream().map(score -> ClinicalText.json(patient.code(), score)))
                    .toList();
            if (json.wanted()) {
                console().printJson(scores);
            } else if (scores.isEmpty()) {
                console().print("No scores yet. Add them with 'vigil crsr add' or 'vigil crsr import'.");
            } else {
                ClinicalText.scores(patients).print(console());
            }
        }
        return DONE;
    }
}
