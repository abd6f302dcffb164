package vigil.cli.intervention;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.analysis.Screening;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.UnusableInputException;
import vigil.models.card.Experience;
import vigil.models.intervention.Intervention;
import vigil.models.library.ModelLibrary;
import vigil.models.personal.PersonalExport;
import vigil.models.personal.PersonalModel;

/** The options that save the patient's network, as a mixin. */
final class ModelOptions {
    private static final String EXTENSION = ".tflite";

    @Option(
            names = "--save-model",
            paramLabel = "NAME.tflite",
            description = "Save the network as an int8 model with its card, to follow this patient's later recordings.")
    private @Nullable Path file;

    @Option(
            names = "--patient",
            paramLabel = "CODE",
            description = "Whose recordings these are. Needed to save a model from files.")
    private @Nullable String patient;

    /** Returns the patient, if known. Call it before the training, so that a slip does not waste it. */
    Optional<String> check(Optional<String> stored) throws IOException {
        Optional<String> given = Optional.ofNullable(patient).map(String::strip).filter(code -> !code.isEmpty());
        if (stored.isPresent() && given.isPresent() && !stored.get().equalsIgnoreCase(given.get())) {
            throw new UnusableInputException("The stored recordings belong to " + stored.get() + ", not to "
                    + given.get() + ". Leave out --patient.");
        }
        Optional<String> known = stored.or(() -> given);
        if (file != null) {
            if (known.isEmpty()) {
                throw new UnusableInputException(
                        "A saved model is valid for one patient only. Say which, with --patient CODE.");
            } else if (!file.toString().endsWith(EXTENSION)) {
                throw new UnusableInputException(
                        "--save-model takes a file name that ends in " + EXTENSION + ", such as p1-response.tflite.");
            }
            ModelLibrary.requireFreeName(name(file), PersonalModel.KIND);
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        }
        return known;
    }

    /** Returns the file, if one was asked for. It takes the screening of each recording. */
    Optional<Path> save(Intervention result, String owner, List<Screening> screenings) throws IOException {
        if (file == null) {
            return Optional.empty();
        }
        // One recording is a stray, unless there is only one on each side.
        int fewest = screenings.size() == 2 ? 1 : 2;
        Experience experience =
                Experience.of(screenings.stream().map(Screening::departures).toList(), fewest, AnalysisMethod.CURRENT);
        return Optional.of(
                experience.addTo(PersonalExport.of(result, name(file), owner)).write(file));
    }

    private static String name(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, name.length() - EXTENSION.length());
    }
}
