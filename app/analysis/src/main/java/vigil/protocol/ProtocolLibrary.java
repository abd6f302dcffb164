package vigil.protocol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vigil.drivers.toml.Section;
import vigil.drivers.toml.Shelf;
import vigil.dsp.UnusableInputException;

/** The built-in protocols, and those of a data folder. A built-in name always means the built-in protocol. */
public record ProtocolLibrary(Path dataFolder) {
    private static final int FORMAT = 1;
    private static final List<String> COMMON_KEYS = List.of("format", "paradigm", "title", "description");

    /** With its comments, for a site to copy. */
    public static String builtInText(String name) {
        return BedsideTests.named(name).map(BedsideTest::builtInText).orElseGet(() -> shelf().builtInText(name));
    }

    static Shelf shelf() {
        return new Shelf("protocol", "protocol", "/vigil/protocol/", BedsideTests.names());
    }

    /** Where a site keeps its own. */
    public Path folder() {
        return dataFolder.resolve("protocols");
    }

    public Protocol load(String nameOrFile) {
        if (BedsideTests.names().contains(nameOrFile)) {
            return read(nameOrFile, Section.parse(nameOrFile, builtInText(nameOrFile)), folder());
        }
        return read(shelf().locate(nameOrFile, Shelf.filesIn(folder())));
    }

    /** Takes no path, since a page may not name a file of this machine. */
    public Protocol named(String name) {
        if (!BedsideTests.names().contains(name) && !Shelf.filesIn(folder()).containsKey(name)) {
            throw new UnusableInputException("This unit has no protocol '" + name + "'. Choose another.");
        }
        return load(name);
    }

    /** A faulty file is complained of, and does not hide the others. */
    public List<Protocol> all(Consumer<String> complaints) {
        List<Protocol> protocols =
                new ArrayList<>(BedsideTests.names().stream().map(this::load).toList());
        for (Map.Entry<String, Path> file : Shelf.filesIn(folder()).entrySet()) {
            try {
                if (BedsideTests.names().contains(file.getKey())) {
                    complaints.accept(file.getValue() + " has a built-in protocol's name. Rename it.");
                } else {
                    protocols.add(read(file.getValue()));
                }
            } catch (UnusableInputException e) {
                complaints.accept(String.valueOf(e.getMessage()));
            }
        }
        return protocols;
    }

    private static Protocol read(Path file) {
        return read(
                Shelf.nameOf(file), Section.read(file), file.toAbsolutePath().resolveSibling(""));
    }

    private static Protocol read(String name, Section root, Path folder) {
        if (root.whole("format", 1, Integer.MAX_VALUE, FORMAT) > FORMAT) {
            throw root.mistake("format", "is newer than this Vigil reads. Allowed: " + FORMAT + ". Upgrade Vigil.");
        }
        BedsideTest test =
                BedsideTests.named(root.oneOf("paradigm", BedsideTests.names())).orElseThrow();
        root.allowOnly(Stream.concat(COMMON_KEYS.stream(), test.keys().stream()).toArray(String[]::new));
        Cues cues = test.read(root, folder);
        return new Protocol(
                name, root.text("title", name), root.text("description", ""), cues.seconds(), test.name(), cues);
    }
}
