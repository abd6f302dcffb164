package vigil.protocol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import vigil.drivers.toml.Section;
import vigil.drivers.toml.Shelf;
import vigil.dsp.UnusableInputException;

/** The built-in protocols, and those of a data folder. A built-in name always means the built-in protocol. */
public record ProtocolLibrary(Path dataFolder) {
    private static final Shelf SHELF =
            new Shelf("protocol", "protocol", "/vigil/protocol/", List.of("rest", "number", "audiovisual", "oddball"));

    /** With its comments, for a site to copy. */
    public static String builtInText(String name) {
        return SHELF.builtInText(name);
    }

    /** Where a site keeps its own. */
    public Path folder() {
        return dataFolder.resolve("protocols");
    }

    public Protocol load(String nameOrFile) {
        if (SHELF.builtIn().contains(nameOrFile)) {
            return ProtocolReader.read(nameOrFile, Section.parse(nameOrFile, builtInText(nameOrFile)), folder());
        }
        return read(SHELF.locate(nameOrFile, Shelf.filesIn(folder())));
    }

    /** Takes no path, since a page may not name a file of this machine. */
    public Protocol named(String name) {
        if (!SHELF.builtIn().contains(name) && !Shelf.filesIn(folder()).containsKey(name)) {
            throw new UnusableInputException("This unit has no protocol '" + name + "'. Choose another.");
        }
        return load(name);
    }

    /** A faulty file is complained of, and does not hide the others. */
    public List<Protocol> all(Consumer<String> complaints) {
        List<Protocol> protocols =
                new ArrayList<>(SHELF.builtIn().stream().map(this::load).toList());
        for (Map.Entry<String, Path> file : Shelf.filesIn(folder()).entrySet()) {
            try {
                if (SHELF.builtIn().contains(file.getKey())) {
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
        return ProtocolReader.read(
                Shelf.nameOf(file), Section.read(file), file.toAbsolutePath().resolveSibling(""));
    }
}
