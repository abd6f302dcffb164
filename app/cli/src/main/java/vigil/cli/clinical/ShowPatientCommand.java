package vigil.cli.clinical;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.clinical.Change;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.json.Json;
import vigil.store.Store;

@Command(
        name = "show",
        description = "Show a patient's fields and scores, and every correction.",
        footer = {"", "Examples:", "  vigil patient show P01", "  vigil patient show P01 --history"})
final class ShowPatientCommand extends BaseCommand {
    @Parameters(paramLabel = "CODE", description = "The study code.")
    private String code;

    @Option(
            names = "--history",
            description = "Also list the values that were never corrected, with when they were entered.")
    private boolean wholeHistory;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        try (Store store = Store.openIfPresent(dataFolder())) {
            PatientRecords records = new PatientRecords(store);
            Patient patient = records.get(code);
            List<Change> history = records.history(code);
            if (json.wanted()) {
                console().printJson(ClinicalText.json(patient).withEach("history", history, ShowPatientCommand::json));
            } else {
                ClinicalText.print(patient, json, console());
                print(history);
            }
        }
        return DONE;
    }

    private void print(List<Change> history) {
        Map<String, Long> steps =
                history.stream().collect(Collectors.groupingBy(Change::subject, Collectors.counting()));
        List<Change> shown = history.stream()
                .filter(change ->
                        wholeHistory || !change.reason().isEmpty() || steps.getOrDefault(change.subject(), 0L) > 1)
                .toList();
        if (!shown.isEmpty()) {
            TextTable table = new TextTable("history", "revision", "value", "entered", "reason");
            shown.forEach(change -> table.add(
                    change.subject(),
                    Integer.toString(change.revision()),
                    Objects.requireNonNullElse(change.value(), "(withdrawn)"),
                    change.written(),
                    change.reason()));
            console().print("");
            table.print(console());
        }
    }

    private static Map<String, Object> json(Change change) {
        return Json.object()
                .with("subject", change.subject())
                .with("revision", change.revision())
                .with("value", change.value())
                .with("entered", change.written())
                .with("reason", change.reason());
    }
}
