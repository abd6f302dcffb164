package vigil.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.analysis.CleanedSignal;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.analysis.Stretch;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.cli.options.CleaningOptions;
import vigil.cli.options.FileOptions;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;
import vigil.formats.counts.Excerpt;
import vigil.formats.writing.Export;
import vigil.json.Json;
import vigil.json.JsonObject;

/** Writes a recording in a format that other programs read. */
@Command(
        name = "export",
        description = "Write a recording, with its events and gaps, in a format that other programs read.",
        footer = {
            "",
            "BDF keeps a stored recording's counts exactly. EDF has 16 bits, and may round.",
            "",
            "Examples:",
            "  vigil export 3fa9 --format bdf --out rest.bdf",
            "  vigil export recording.edf --format csv --out clean.csv --clean standard",
            "  vigil export recording.edf --format bids --out study --subject P01"
        })
public final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "SOURCE", description = "A file, or the id of a stored recording.")
    private String name;

    @Mixin
    private Destination destination;

    @Option(names = "--from", paramLabel = "SECONDS", description = "Start at this time.")
    private @Nullable Double fromSeconds;

    @Option(names = "--to", paramLabel = "SECONDS", description = "End at this time.")
    private @Nullable Double toSeconds;

    @Mixin
    private CleaningOptions cleaning;

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        CleaningSettings settings = cleaning.settings(CleaningSettings.Mode.NONE, seed.value());
        try (Sources sources = new Sources(dataFolder(), readOptions.value());
                Source source = sources.open(name)) {
            List<Path> originals = Sources.originals(dataFolder(), source.stored() == null ? Path.of(name) : null);
            Export export = destination.export(source, originals, settings.cleans());
            Path file = RecordingFiles.exportTarget(export);
            RecordingInfo info = source.signal().info();
            Set<String> warnings = new LinkedHashSet<>(info.warnings());
            try (RecordingSource signal =
                    cleaned(Excerpt.of(source.signal(), new Stretch(fromSeconds, toSeconds).within(info)), settings)) {
                warnings.addAll(signal.info().warnings());
                warnings.addAll(showing("Writing", progress -> RecordingFiles.export(signal, export, progress)));
                print(file, signal.info(), warnings);
            }
        }
        return DONE;
    }

    private RecordingSource cleaned(RecordingSource raw, CleaningSettings settings) throws IOException {
        return settings.cleans() ? showing("Cleaning", progress -> CleanedSignal.of(raw, settings, progress)) : raw;
    }

    private void print(Path file, RecordingInfo info, Set<String> warnings) {
        warnings.forEach(console()::warn);
        JsonObject result = Json.object()
                .with("file", file)
                .with("rate_hz", info.rateHz())
                .with("samples", info.samples())
                .with("warnings", warnings);
        String note = Description.length(info.seconds()) + (info.origin().simulated() ? ", SIMULATED" : "");
        json.print(result, "Wrote " + file + " (" + note + ").", console());
    }
}
