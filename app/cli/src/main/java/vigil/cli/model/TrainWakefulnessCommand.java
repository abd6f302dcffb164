package vigil.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.SeedOption;
import vigil.models.card.ModelFile;
import vigil.models.wakefulness.WakefulnessTraining;

/** Repeats the training of the shipped model. */
@Command(
        name = "wakefulness",
        description = {
            "Train the wakefulness model on public recordings, and score it on held-out people.",
            "The same recordings and seed give the same file."
        },
        footer = {"", "Examples:", "  vigil model train wakefulness --from recordings --out wakefulness.tflite"})
final class TrainWakefulnessCommand extends BaseCommand {
    @Option(
            names = "--from",
            paramLabel = "DIR",
            required = true,
            description = "Holds anaesthesia/ (NAME.edf with NAME.bis.txt), and eegmat/ or eegmmidb*/ (EDF files).")
    private Path from;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            defaultValue = "wakefulness.tflite",
            description = "Where to write it; the card goes beside it (default: ${DEFAULT-VALUE}).")
    private Path out;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        PublicRecordings recordings;
        try (ProgressLine progress = console().progress("Reading")) {
            recordings = PublicRecordings.read(from, progress);
        }
        ModelFile file;
        try (ProgressLine progress = console().progress("Training")) {
            file = WakefulnessTraining.train(recordings.windows(), recordings.credits(), seed.value(), progress);
        }
        CardText.printTrained(file, file.write(out), json.wanted(), console());
        return DONE;
    }
}
