package vigil.formats;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Reading;

/** Finds the recordings in folders that also hold notes, licences and side files. */
public final class RecordingSearch extends SimpleFileVisitor<Path> {
    private static final int HEAD_BYTES = 1 << 16;

    private final Formats formats;
    private final List<Path> found = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Path root;
    private final Consumer<String> warning;

    private RecordingSearch(Formats formats, Path root, Consumer<String> warning) {
        this.formats = formats;
        this.root = root;
        this.warning = warning;
    }

    /** Each folder gives its recordings, sorted, at any depth. Any other path is passed on as it is. */
    public static List<Path> in(List<Path> paths, Consumer<String> warning) throws IOException {
        return in(Formats.KNOWN, paths, warning);
    }

    static List<Path> in(Formats formats, List<Path> paths, Consumer<String> warning) throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path)) {
                files.add(path);
                continue;
            }
            RecordingSearch search = new RecordingSearch(formats, path, warning);
            Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
            search.found.stream().sorted().forEach(files::add);
            if (!search.passedOver.isEmpty()) {
                warning.accept("Passed over in " + path + ", as not recordings: "
                        + Reading.some(search.passedOver.stream().sorted().toList()) + ".");
            }
        }
        return List.copyOf(files);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        if (isHidden(folder) && !folder.equals(root)) {
            return FileVisitResult.SKIP_SUBTREE;
        } else if (formats.readerOfFolder(folder).isPresent()) {
            found.add(folder);
            return FileVisitResult.SKIP_SUBTREE;
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (isHidden(file) || formats.headerOf(file).isPresent()) {
            return FileVisitResult.CONTINUE;
        }
        try {
            // A pipe or a broken link is not read, and is judged by its name.
            byte[] head = attributes.isRegularFile() ? FileBytes.head(file, HEAD_BYTES) : new byte[0];
            if (formats.readers().anyMatch(format -> format.claimsInSearch(file, head))) {
                found.add(file);
            } else {
                passedOver.add(root.relativize(file).toString());
            }
        } catch (IOException unreadable) {
            // Opening it will say why.
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
        warning.accept(file + " could not be searched.");
        return FileVisitResult.CONTINUE;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
