package vigil.cli.clinical;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.Fields;
import vigil.store.Store;

@Command(
        name = "list",
        description = "List the patients with their fields and latest CRS-R.",
        footer = {"", "Examples:", "  vigil patient list", "  vigil patient list --json"})
final class ListPatientsCommand extends BaseCommand {
    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        try (Store store = Store.openIfPresent(dataFolder())) {
            List<Patient> patients = new PatientRecords(store).all();
            patients.forEach(patient -> patient.warnings().forEach(console()::warn));
            if (json.wanted()) {
                console().printJson(patients.stream().map(ClinicalText::json).toList());
            } else if (patients.isEmpty()) {
                console().print("No patients yet. Add them with 'vigil patient add' or 'vigil patient import'.");
            } else {
                table(patients).print(console());
            }
        }
        return DONE;
    }

    private static TextTable table(List<Patient> patients) {
        List<String> names = patients.stream()
                .flatMap(patient -> patient.fields().keySet().stream())
                .distinct()
                .sorted(Fields.ORDER)
                .toList();
        TextTable table = new TextTable(row("patient", names.stream(), "latest CRS-R"));
        for (Patient patient : patients) {
            table.add(row(
                    patient.code(),
                    names.stream().map(name -> patient.fields().getOrDefault(name, "")),
                    patient.latest()
                            .map(last -> last.score().diagnosis().code() + ", "
                                    + last.score().total() + " on "
                                    + last.when().date())
                            .orElse("")));
        }
        return table;
    }

    private static String[] row(String first, Stream<String> fields, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), fields), Stream.of(last))
                .toArray(String[]::new);
    }
}
