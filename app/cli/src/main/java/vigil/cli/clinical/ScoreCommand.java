package vigil.cli.clinical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.clinical.scale.Crsr;
import vigil.clinical.scale.Subscale;
import vigil.json.Json;

@Command(
        name = "score",
        description = "Give the total and the diagnosis of six subscores. Stores nothing.",
        footer = {"", "Examples:", "  vigil crsr score 1-0-2-1-0-2", "  vigil crsr score 3 3 2 1 0 2 --total 11 --json"
        })
final class ScoreCommand extends BaseCommand {
    @Parameters(
            paramLabel = "SUBSCORES",
            arity = "1..6",
            description = "Auditory 0-4, visual 0-5, motor 0-6, oromotor 0-3, communication 0-2, arousal 0-3.")
    private List<String> subscores;

    @Option(names = "--total", paramLabel = "N", description = "The total as written down, to be checked.")
    private @Nullable Integer statedTotal;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Crsr score = Crsr.parse(String.join(" ", subscores));
        List<String> warnings = score.checkTotal(statedTotal).stream().toList();
        warnings.forEach(console()::warn);
        if (json.wanted()) {
            console().printJson(Json.object().withAll(score.json()).with("warnings", warnings));
            return DONE;
        }
        console()
                .print("Total " + score.total() + " of " + Crsr.HIGHEST_TOTAL + ". Diagnosis: "
                        + score.diagnosis().code() + " (" + score.diagnosis().meaning() + ")\n");
        TextTable table = new TextTable("Subscale", "Score", "Response", "");
        for (Subscale subscale : Subscale.values()) {
            table.add(
                    subscale.title(),
                    score.of(subscale) + " of " + subscale.highest(),
                    subscale.label(score.of(subscale)),
                    score.deciding().contains(subscale) ? "decides the diagnosis" : "");
        }
        table.print(console());
        return DONE;
    }
}
