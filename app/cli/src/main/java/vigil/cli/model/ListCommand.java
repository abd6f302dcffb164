package vigil.cli.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;

/** Lists the models. */
@Command(
        name = "list",
        description = "List the shipped and installed models.",
        footer = {"", "Examples:", "  vigil model list", "  vigil model list --json"})
final class ListCommand extends BaseCommand {
    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        ModelLibrary library = new ModelLibrary(dataFolder());
        List<Map<String, Object>> rows = new ArrayList<>();
        TextTable table = new TextTable("Name", "Kind", "Source", "For", "Output");
        for (String name : library.names()) {
            String source = library.installedNames().contains(name) ? "installed" : "shipped";
            JsonObject row = Json.object();
            try {
                ModelFile file = library.get(name);
                ModelCard card = file.card();
                row.putAll(file.json());
                row.remove("settings");
                String patient = card.patient() == null ? "everyone" : card.patient();
                String marks = (card.simulated() ? "SIMULATED DATA. " : "")
                        + (card.atChance() ? "NO BETTER THAN CHANCE. " : "")
                        + (CardText.methodWarning(card).isPresent() ? "OTHER METHOD. " : "");
                table.add(name, card.kind(), source, patient, marks + card.summary());
            } catch (UnusableInputException e) {
                row.put("name", name);
                row.put("unavailable", String.valueOf(e.getMessage()));
                table.add(name, "damaged", source, "", String.valueOf(e.getMessage()));
            }
            row.put("source", source);
            rows.add(row);
        }
        if (json.wanted()) {
            console().printJson(rows);
        } else {
            table.print(console());
        }
        return DONE;
    }
}
