package vigil.cli.files;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.options.FileOptions;
import vigil.dsp.signal.RecordingSource;

/** Describes one recording. */
@Command(
        name = "info",
        description = "Describe a recording: channels, rate, length, events, gaps and repairs.",
        footer = {
            "",
            "Examples:",
            "  vigil info recording.edf",
            "  vigil info 3fa9 --json",
            "  vigil info cyton.txt --montage openbci",
            "  vigil info values.csv --rate 250 --unit mV"
        })
public final class InfoCommand extends BaseCommand {
    @Parameters(paramLabel = "SOURCE", description = "A file, or the id of a stored recording.")
    private String name;

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        try (Sources sources = new Sources(dataFolder(), readOptions.value());
                Source source = sources.open(name)) {
            RecordingSource recording = source.signal();
            double[] deviations = showing("Reading", progress -> Deviations.of(recording, progress));
            Description description = new Description(recording.info(), source.stored(), deviations);
            recording.info().warnings().forEach(console()::warn);
            if (json.wanted()) {
                console().printJson(description.json());
            } else {
                description.print(console());
            }
        }
        return DONE;
    }
}
