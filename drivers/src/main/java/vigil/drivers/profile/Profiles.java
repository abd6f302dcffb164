package vigil.drivers.profile;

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
import vigil.drivers.toml.Section;
import vigil.dsp.UnusableInputException;

/** Finds profiles: the built-in ones and those in a data folder by name, and any other by path. */
public final class Profiles {
    public static final List<String> BUILT_IN = List.of(
            "emulator",
            "emulator-32",
            "emulator-cyton",
            "pieeg",
            "pieeg-16",
            "ads1299-19",
            "ads1299-32",
            "cyton",
            "cyton-daisy");

    private static final String SUFFIX = ".toml";

    private Profiles() {}

    /** A built-in name, or a path. */
    public static DeviceProfile load(String nameOrFile) {
        return find(nameOrFile, Map.of());
    }

    /** Also finds the data folder's own profiles by name. A built-in name always means the built-in profile. */
    public static DeviceProfile load(String nameOrFile, Path dataFolder) {
        return find(nameOrFile, siteFiles(dataFolder));
    }

    /** Reads a profile that is held as text. */
    public static DeviceProfile parse(String name, String toml) {
        return ProfileReader.read(name, Section.parse(name, toml));
    }

    /** Where a site keeps its own profiles, and those that its hub has sent. */
    public static Path folder(Path dataFolder) {
        return dataFolder.resolve("profiles");
    }

    /** The files in that {@link #folder}, by name and in order. */
    public static Map<String, Path> siteFiles(Path dataFolder) {
        Map<String, Path> found = new TreeMap<>();
        if (Files.isDirectory(folder(dataFolder))) {
            try (Stream<Path> files = Files.list(folder(dataFolder))) {
                files.filter(file -> file.toString().endsWith(SUFFIX) && Files.isRegularFile(file))
                        .forEach(file -> found.put(nameOf(file), file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return found;
    }

    /** A built-in profile with its comments, for a site to copy. */
    public static String builtInText(String name) {
        if (!BUILT_IN.contains(name)) {
            throw new UnusableInputException(
                    "There is no built-in profile '" + name + "'. Choose one of: " + String.join(", ", BUILT_IN) + ".");
        }
        try (InputStream text = Profiles.class.getResourceAsStream("/vigil/profiles/" + name + SUFFIX)) {
            return new String(Objects.requireNonNull(text, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DeviceProfile find(String nameOrFile, Map<String, Path> site) {
        if (BUILT_IN.contains(nameOrFile)) {
            return parse(nameOrFile, builtInText(nameOrFile));
        }
        Path file = site.containsKey(nameOrFile) ? site.get(nameOrFile) : Path.of(nameOrFile);
        if (!Files.isRegularFile(file)) {
            boolean meantAsFile = nameOrFile.endsWith(SUFFIX) || nameOrFile.contains("/");
            String names = Stream.concat(BUILT_IN.stream(), site.keySet().stream())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new UnusableInputException((meantAsFile ? "There is no profile file '" : "Unknown device '")
                    + nameOrFile + "'. Give the path of a .toml profile, or one of: " + names + ".");
        }
        return ProfileReader.read(nameOf(file), Section.read(file));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.toml$", "");
    }
}
