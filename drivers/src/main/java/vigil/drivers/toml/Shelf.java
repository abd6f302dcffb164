package vigil.drivers.toml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;

/**
 * TOML files of one kind: the built-in ones, and a site's own.
 *
 * @param kind what a message calls one such file
 * @param subject what a message calls the thing that a name chooses
 * @param resourceFolder where the class path holds the built-in ones, with a slash at each end
 */
public record Shelf(String kind, String subject, String resourceFolder, List<String> builtIn) {
    private static final String SUFFIX = ".toml";

    /** The TOML files in a folder, which need not exist, by name and in order. */
    public static Map<String, Path> filesIn(Path folder) {
        Map<String, Path> found = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(SUFFIX) && Files.isRegularFile(file))
                        .forEach(file -> found.put(nameOf(file), file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return found;
    }

    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.toml$", "");
    }

    /** With its comments, for a site to copy. */
    public String builtInText(String name) {
        if (!builtIn.contains(name)) {
            throw new UnusableInputException("There is no built-in " + kind + " '" + name + "'. Choose one of: "
                    + String.join(", ", builtIn) + ".");
        }
        try (InputStream text = Shelf.class.getResourceAsStream(resourceFolder + name + SUFFIX)) {
            return new String(Objects.requireNonNull(text, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The site's file of that name, else the file at that path. */
    public Path locate(String nameOrFile, Map<String, Path> site) {
        Path file = site.containsKey(nameOrFile) ? site.get(nameOrFile) : Path.of(nameOrFile);
        if (!Files.isRegularFile(file)) {
            boolean meantAsFile = nameOrFile.endsWith(SUFFIX) || nameOrFile.contains("/");
            String names = Stream.concat(builtIn.stream(), site.keySet().stream())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new UnusableInputException((meantAsFile ? "There is no " + kind + " file" : "Unknown " + subject)
                    + " '" + nameOrFile + "'. Give the path of a .toml " + kind + ", or one of: " + names + ".");
        }
        return file;
    }
}
