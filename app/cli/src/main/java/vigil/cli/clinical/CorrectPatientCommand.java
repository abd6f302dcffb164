package vigil.cli.clinical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.clinical.PatientRecords;
import vigil.clinical.Spellings;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;

@Command(
        name = "correct",
        description = "Change or clear a patient's fields. The earlier values stay in the history.",
        footer = {
            "",
            "Examples:",
            "  vigil patient correct P01 --age 45 --reason 'digits were swapped'",
            "  vigil patient correct P01 --clear outcome"
        })
final class CorrectPatientCommand extends BaseCommand {
    @Parameters(paramLabel = "CODE", description = "The study code.")
    private String code;

    @Mixin
    private FieldOptions fields;

    @Option(names = "--clear", split = ",", paramLabel = "NAME", description = "Fields that are to have no value.")
    private List<String> cleared = new ArrayList<>();

    @Option(names = "--reason", paramLabel = "TEXT", description = "Kept with the new values.")
    private String reason = "";

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Map<String, String> values = fields.values();
        if (values.isEmpty() && cleared.isEmpty()) {
            throw new UnusableInputException("Say what to correct, as in --age 45, --set NAME=VALUE or --clear NAME.");
        }
        try (Store store = Store.openIfPresent(dataFolder())) {
            PatientRecords records = new PatientRecords(store);
            String known = store.patients().get(code);
            // The patient's own spelling is left out, so that it can be corrected too.
            Spellings spellings = new Spellings(records.all().stream()
                    .filter(patient -> !patient.code().equals(known))
                    .toList());
            store.atomically(() -> {
                for (String name : cleared) {
                    if (!records.clearField(known, name)) {
                        throw new UnusableInputException(
                                known + " has no field '" + name + "'. 'vigil patient show' lists them.");
                    }
                }
                values.forEach((name, value) -> records.setField(known, name, spellings.of(name, value), reason));
            });
            ClinicalText.print(records.get(known), json, console());
        }
        return DONE;
    }
}
