package vigil.cli.clinical;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.clinical.Spellings;
import vigil.dsp.UnusableInputException;
import vigil.store.Patients;
import vigil.store.Store;

@Command(
        name = "add",
        description = "Add a patient, or fill in fields that have no value yet.",
        footer = {
            "",
            "Examples:",
            "  vigil patient add P01 --age 54 --sex F --aetiology anoxic --injury-date 2025-01-20",
            "  vigil patient add P01 --outcome emerged --set gcs=6"
        })
final class AddPatientCommand extends BaseCommand {
    @Parameters(paramLabel = "CODE", description = "The study code; never a name.")
    private String code;

    @Mixin
    private FieldOptions fields;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Map<String, String> values = fields.values();
        Patients.requireCode(code);
        try (Store store = Store.open(dataFolder())) {
            PatientRecords records = new PatientRecords(store);
            store.atomically(() -> {
                Patient known = records.get(store.patients().add(code));
                Spellings spellings = new Spellings(records.all());
                values.forEach((name, value) -> {
                    if (records.setField(code, name, spellings.of(name, value), "")
                            == PatientRecords.Effect.CORRECTED) {
                        throw new UnusableInputException(known.code() + " already has " + name + " '"
                                + known.fields().getOrDefault(name, "in conflict")
                                + "'. Change it with 'vigil patient correct'.");
                    }
                });
            });
            ClinicalText.print(records.get(code), json, console());
        }
        return DONE;
    }
}
