package vigil.cli.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.analysis.Sources;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.options.FileOptions;
import vigil.cohort.prognosis.Answer;
import vigil.cohort.prognosis.Visit;
import vigil.dsp.UnusableInputException;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;
import vigil.models.prognosis.PrognosisModel;

/** Applies an installed prognosis model to one patient. */
@Command(
        name = "prognosis",
        description = {
            "Apply your site's prognosis model to one patient's task and resting recordings.",
            "Vigil ships none: 'vigil cohort prognosis --export' makes one."
        },
        footer = {
            "",
            "Examples:",
            "  vigil prognosis --patient P07",
            "  vigil prognosis --task 3fa9 --rest 81c2 --json",
            "  vigil prognosis --task oddball.bdf --rest rest.bdf --target-event 2 --nontarget-event 1"
        })
public final class PredictCommand extends BaseCommand {
    @Option(names = "--patient", paramLabel = "CODE", description = "Use this patient's latest visit.")
    private @Nullable String patient;

    @Option(names = "--task", arity = "1..*", paramLabel = "SOURCE", description = "Or these task recordings,")
    private List<String> tasks = new ArrayList<>();

    @Option(names = "--rest", arity = "1..*", paramLabel = "SOURCE", description = "with these resting ones.")
    private List<String> rests = new ArrayList<>();

    @Option(names = "--model", paramLabel = "NAME", description = "Which model, if several are installed.")
    private @Nullable String name;

    @Mixin
    private RoleOptions roles;

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (tasks.isEmpty() != rests.isEmpty() || tasks.isEmpty() == (patient == null)) {
            throw new UnusableInputException("Give --patient CODE, or both --task SOURCE and --rest SOURCE.");
        }
        ModelFile file = choose(new ModelLibrary(dataFolder()));
        Answer answer;
        try (Sources sources = new Sources(dataFolder(), readOptions.value())) {
            answer = patient == null
                    ? Answer.of(file, new Visit(tasks, rests), sources, roles.value())
                    : Answer.ofLatest(file, patient, sources, roles.value());
        }
        answer.warnings().forEach(console()::warn);
        json.print(answer.json(), String.join("\n", answer.lines()), console());
        return DONE;
    }

    private ModelFile choose(ModelLibrary library) {
        List<ModelFile> found = (name == null ? library.installedNames() : List.of(name))
                .stream()
                        .map(library::get)
                        .filter(file -> file.card().kind().equals(PrognosisModel.KIND))
                        .toList();
        if (found.isEmpty()) {
            throw new UnusableInputException(
                    (name == null ? "No prognosis model is installed" : name + " is no prognosis model")
                            + ". Make one with 'vigil cohort prognosis --export FILE.tflite', then install it.");
        } else if (found.size() > 1) {
            throw new UnusableInputException("Choose a model with --model: "
                    + found.stream().map(file -> file.card().name()).collect(Collectors.joining(", ")) + ".");
        }
        return found.get(0);
    }
}
