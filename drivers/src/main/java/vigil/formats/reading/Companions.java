package vigil.formats.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.formats.io.FileBytes;

/** Finds the other files of a recording that has several. Only the header's own folder is searched. */
public final class Companions {
    private Companions() {}

    /** The file of the same name with one of these extensions, in any letter case. */
    public static Optional<Path> beside(Path file, String... extensions) {
        return Stream.of(extensions)
                .flatMap(extension -> named(file, stem(file) + "." + extension).stream())
                .findFirst();
    }

    /**
     * The file that a header names. People rename the set without editing the header, so a file with the header's own
     * name serves when that one is absent.
     */
    public static Optional<Path> find(Reading reading, Path header, String stated, String... extensions) {
        String name = stated.substring(Math.max(stated.lastIndexOf('/'), stated.lastIndexOf('\\')) + 1)
                .replace("$b", stem(header));
        Optional<Path> found = named(header, name);
        if (found.isEmpty()) {
            found = beside(header, extensions);
            found.filter(file -> !name.isEmpty())
                    .ifPresent(file -> reading.warn(
                            "The header names " + name + ", which is absent; " + file.getFileName() + " was read."));
        }
        return found;
    }

    /** Opens a data file that has no header of its own, unless it is a download gone wrong. */
    public static FileBytes openData(Reading reading, Path data) throws IOException {
        WrongFiles.refuseKnown(new Reading(data, reading.options()), FileBytes.head(data, 512));
        return FileBytes.open(data);
    }

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static Optional<Path> named(Path neighbour, String name) {
        try (Stream<Path> files =
                Files.list(Objects.requireNonNull(neighbour.toAbsolutePath().getParent()))) {
            return files.filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name))
                    .filter(Files::isRegularFile)
                    .min(Comparator.comparing((Path file) ->
                                    !String.valueOf(file.getFileName()).equals(name))
                            .thenComparing(Comparator.naturalOrder()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
