package vigil.drivers.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vigil.drivers.toml.Section;
import vigil.drivers.toml.Shelf;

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

    private static final Shelf SHELF = new Shelf("profile", "device", "/vigil/profiles/", BUILT_IN);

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
        return Shelf.filesIn(folder(dataFolder));
    }

    /** A built-in profile with its comments, for a site to copy. */
    public static String builtInText(String name) {
        return SHELF.builtInText(name);
    }

    private static DeviceProfile find(String nameOrFile, Map<String, Path> site) {
        if (BUILT_IN.contains(nameOrFile)) {
            return parse(nameOrFile, builtInText(nameOrFile));
        }
        Path file = SHELF.locate(nameOrFile, site);
        return ProfileReader.read(Shelf.nameOf(file), Section.read(file));
    }
}
