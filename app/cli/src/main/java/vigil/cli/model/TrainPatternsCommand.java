package vigil.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.SeedOption;
import vigil.dsp.UnusableInputException;
import vigil.models.card.ModelFile;
import vigil.models.patterns.Clip;
import vigil.models.patterns.PatternTraining;

/** Repeats the training of the shipped screen. */
@Command(
        name = "patterns",
        description = {
            "Train the screen for rhythmic and periodic patterns on public recordings, and score it on held-out people.",
            "The same recordings and seed give the same file."
        },
        footer = {"", "Examples:", "  vigil model train patterns --from recordings --out patterns.tflite"})
final class TrainPatternsCommand extends BaseCommand {
    private static final int FEWEST_EXAMPLES = 200;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            required = true,
            description =
                    "Holds icu/patterns, icu/votes and icu/backgrounds, and healthy people in eegmat/, healthy-rest/, eegmmidb/ or eegmmidb-19/.")
    private Path from;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            defaultValue = "patterns.tflite",
            description = "Where to write it; the card goes beside it (default: ${DEFAULT-VALUE}).")
    private Path out;

    @Option(
            names = "--examples",
            paramLabel = "N",
            defaultValue = "" + PatternTraining.EXAMPLES,
            description = "How many disguised examples to draw from the recordings (default: ${DEFAULT-VALUE}).")
    private int examples;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        if (examples < FEWEST_EXAMPLES) {
            throw new UnusableInputException("--examples must be " + FEWEST_EXAMPLES + " or more.");
        }
        List<Clip> clips = PatternClips.read(from);
        ModelFile file;
        try (ProgressLine progress = console().progress("Training")) {
            file = PatternTraining.train(clips, PatternClips.credits(clips), examples, seed.value(), progress);
        }
        CardText.printTrained(file, file.write(out), json.wanted(), console());
        return DONE;
    }
}
