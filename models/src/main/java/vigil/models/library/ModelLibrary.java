package vigil.models.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.catalog.Families;
import vigil.io.WholeFile;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.patterns.PatternModel;
import vigil.models.wakefulness.WakefulnessModel;
import vigil.tflite.TfLiteException;

/** The models of one data folder. An installed model takes the place of a shipped one of the same name. */
public final class ModelLibrary {
    private static final List<String> SHIPPED = List.of(WakefulnessModel.KIND, PatternModel.KIND);
    private static final String EXTENSION = ".zip";

    private final Path folder;

    public ModelLibrary(Path dataFolder) {
        folder = dataFolder.resolve("models");
    }

    /** Shipped models first, then the others by name. Damaged ones are named too. */
    public List<String> names() {
        return Stream.concat(SHIPPED.stream(), installedNames().stream())
                .distinct()
                .toList();
    }

    public List<String> installedNames() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(EXTENSION))
                    .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                    .filter(ModelCard::isName)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws {@link UnusableInputException} if there is no such model, or it is damaged. */
    public ModelFile get(String name) {
        try {
            if (installedNames().contains(name)) {
                return named(name, ModelFile.read(path(name)));
            } else if (SHIPPED.contains(name)) {
                return shipped(name);
            }
        } catch (IOException e) {
            throw new UnusableInputException("Model " + name + " cannot be read (" + e + "). Install it again.", e);
        }
        throw unknown(name);
    }

    /** Every model that is valid for the patient: all general ones, and the patient's own. Null is an unknown person. */
    public ActiveModels open(@Nullable String patient) {
        return new ActiveModels(this, names(), patient, false);
    }

    /**
     * Those of the names that are models. A personal model then also runs on an unknown person's recording, such as a
     * file, but abstains on another patient's.
     */
    public ActiveModels open(@Nullable String patient, Collection<String> only) {
        return new ActiveModels(this, names().stream().filter(only::contains).toList(), patient, true);
    }

    /**
     * Tries the model in a child process and then stores it, all or nothing, replacing one of the same name.
     *
     * @return false if exactly this model was installed already
     */
    public boolean install(ModelFile file) throws IOException {
        String name = file.card().name();
        requireFreeName(name, file.card().kind());
        byte[] archive = file.toBytes();
        if (Files.isRegularFile(path(name)) && Arrays.equals(archive, Files.readAllBytes(path(name)))) {
            return false;
        }
        try {
            Kinds.network(file).trial();
        } catch (TfLiteException e) {
            throw new UnusableInputException("Model " + name + " was not installed. " + e.getMessage(), e);
        }
        Files.createDirectories(folder);
        WholeFile.write(path(name), out -> out.write(archive));
        return true;
    }

    public void remove(String name) throws IOException {
        if (installedNames().contains(name)) {
            Files.delete(path(name));
        } else if (SHIPPED.contains(name)) {
            throw new UnusableInputException("Model " + name + " is part of Vigil and cannot be removed. Leave it out"
                    + " of an analysis with --only.");
        } else {
            throw unknown(name);
        }
    }

    /** A model's markers must not pass for those of a family or of another kind of model. */
    public static void requireFreeName(String name, String kind) {
        ModelCard.requireName(name);
        boolean replacesShipped = SHIPPED.contains(name) && name.equals(kind);
        if (kind.equals(PatternModel.KIND) && !replacesShipped) {
            throw new UnusableInputException("A screen for patterns must be named '" + kind + "'.");
        }
        if (!replacesShipped
                && (SHIPPED.contains(name) || Families.names().stream().anyMatch(name::equalsIgnoreCase))) {
            throw new UnusableInputException("'" + name + "' already names a family of markers. Choose another name.");
        }
    }

    /** A site's own model may have had the screen's name first, and then both run. */
    ModelFile screen() {
        ModelFile file = get(PatternModel.KIND);
        try {
            return file.card().kind().equals(PatternModel.KIND) ? file : shipped(PatternModel.KIND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ModelFile shipped(String name) throws IOException {
        return ModelFile.of(resource(name + ".json"), resource(name + ".tflite"));
    }

    private Path path(String name) {
        return folder.resolve(name + EXTENSION);
    }

    private UnusableInputException unknown(String name) {
        return new UnusableInputException(
                "There is no model '" + name + "'. The models are: " + String.join(", ", names()) + ".");
    }

    private static ModelFile named(String name, ModelFile file) {
        if (!file.card().name().equals(name)) {
            throw new UnusableInputException("The file of model " + name + " holds "
                    + file.card().name() + ". Remove it, and use 'vigil model install'.");
        }
        return file;
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream stream = ModelLibrary.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new NoSuchFileException(name);
            }
            return stream.readAllBytes();
        }
    }
}
