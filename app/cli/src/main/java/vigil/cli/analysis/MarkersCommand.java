package vigil.cli.analysis;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.dsp.UnusableInputException;

/** Lists the marker vocabulary. */
@Command(
        name = "markers",
        description = "List every marker with its unit, meaning, source and measured repeatability.",
        footer = {
            "",
            "Examples:",
            "  vigil markers",
            "  vigil markers network wsmi",
            "  vigil markers spectrum.Pz.delta",
            "  vigil markers --json"
        })
public final class MarkersCommand extends BaseCommand {
    @Parameters(paramLabel = "NAME", description = "Only these families or markers.")
    private List<String> names = List.of();

    @Option(names = "--markdown", description = "Print Markdown, as in the manual's marker reference.")
    private boolean markdown;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (markdown && json.wanted()) {
            throw new UnusableInputException("Choose either --json or --markdown.");
        }
        MarkerReference reference = MarkerReference.of(names);
        if (json.wanted()) {
            console().printJson(reference.json());
        } else {
            (markdown ? reference.markdown() : reference.text()).forEach(console()::print);
        }
        return DONE;
    }
}
