package vigil.cli.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.options.FileOptions;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;
import vigil.formats.RecordingSearch;
import vigil.formats.reading.ReadOptions;
import vigil.formats.reading.Reading;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.store.Imported;
import vigil.store.Patients;
import vigil.store.Store;

/** Copies recording files into the store. */
@Command(
        name = "import",
        description =
                "Store recording files under a patient. What is stored already is skipped, and a bad file stops no other.",
        footer = {
            "",
            "Examples:",
            "  vigil import recording.edf --patient P01 --label baseline",
            "  vigil import folder --patient P02 --json",
            "",
            "Exit status 2 means that a file was refused; the others are stored."
        })
public final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, or folders to search for recordings.")
    private List<Path> paths;

    @Option(names = "--patient", required = true, paramLabel = "CODE", description = "The study code; never a name.")
    private String patient;

    @Option(
            names = "--label",
            paramLabel = "TEXT",
            description = "Such as baseline. A CRS-R score with this label belongs to the recording.")
    private String label = "";

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        Patients.requireCode(patient);
        ReadOptions options = readOptions.value();
        List<Path> files = RecordingSearch.in(paths, console()::warn);
        if (files.isEmpty()) {
            throw new UnusableInputException("There is no recording in "
                    + Reading.some(paths.stream().map(Path::toString).toList())
                    + ". Name the files themselves if their extensions are unusual.");
        }
        List<Map<String, Object>> results = new ArrayList<>();
        try (Store store = Store.open(dataFolder())) {
            for (Path file : files) {
                JsonObject result = Json.object("file", file);
                try {
                    result.putAll(store(store, file, options));
                } catch (UnusableInputException | UncheckedIOException e) {
                    String cause = e instanceof UncheckedIOException
                            ? "Cannot read " + file + ": " + e.getCause() + "."
                            : String.valueOf(e.getMessage());
                    console().note("vigil: " + cause);
                    result.put("status", "refused");
                    result.put("error", cause);
                }
                results.add(result);
            }
        }
        return finish(results);
    }

    private Map<String, Object> store(Store store, Path file, ReadOptions options) {
        try (RecordingSource source = RecordingFiles.open(file, options)) {
            Imported imported = showing(
                    "Importing",
                    progress -> store.recordings().importFrom(source, patient, label, Imported.FROM_FILE, progress));
            List<String> warnings = imported.warnings(source.info());
            warnings.forEach(warning -> console().warn(file + ": " + warning));
            if (!json.wanted()) {
                console()
                        .print(imported.recording().id() + "  "
                                + (imported.added() ? "imported" : "skipped, already stored") + "  " + file);
            }
            Map<String, Object> result =
                    new LinkedHashMap<>(Map.of("status", imported.added() ? "imported" : "skipped"));
            result.putAll(imported.recording().toJson());
            result.put("warnings", warnings);
            return result;
        }
    }

    private int finish(List<Map<String, Object>> results) {
        List<String> states = results.stream()
                .map(result -> String.valueOf(result.get("status")))
                .toList();
        if (json.wanted()) {
            console().printJson(results);
        } else if (results.size() > 1) {
            console()
                    .print(Stream.of("imported", "skipped", "refused")
                            .map(state -> Collections.frequency(states, state) + " " + state)
                            .collect(Collectors.joining(", ", "", ".")));
        }
        return states.contains("refused") ? UNUSABLE : DONE;
    }
}
