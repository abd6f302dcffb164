package vigil.formats;

import java.io.IOException;
import java.io.InputStream;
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
import java.util.regex.Pattern;
import vigil.formats.reading.Companions;
import vigil.formats.reading.Reading;
import vigil.formats.text.TextFiles;

/** Finds the recordings in folders that also hold notes, licences and side files. */
public final class RecordingSearch extends SimpleFileVisitor<Path> {
    /** Such a file is meant to be a recording, so it is an error if it is none. */
    private static final Set<String> OF_RECORDINGS = Set.of("edf", "bdf", "rec", "vhdr", "set");

    /** Tables of numbers that lie beside recordings: events, and electrode positions. */
    private static final Pattern SIDE_TABLE =
            Pattern.compile("(?i).*(_(events|electrodes|channels)\\.tsv|\\.(locs?|ced|elc|elp|sfp|xyz))");

    private static final int LEAST_ROWS_OF_NUMBERS = 10;

    private final List<Path> found = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Path root;
    private final Consumer<String> warning;

    private RecordingSearch(Path root, Consumer<String> warning) {
        this.root = root;
        this.warning = warning;
    }

    /** Each folder gives its recordings, sorted, at any depth. Any other path is passed on as it is. */
    public static List<Path> in(List<Path> paths, Consumer<String> warning) throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path)) {
                files.add(path);
                continue;
            }
            RecordingSearch search = new RecordingSearch(path, warning);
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
        return isHidden(folder) && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (isHidden(file) || RecordingFiles.isCompanion(file)) {
            return FileVisitResult.CONTINUE;
        }
        try {
            if (OF_RECORDINGS.contains(Companions.extension(file))
                    || (attributes.isRegularFile() && looksLikeRecording(file))) {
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

    /** Any text could be a table, so there it takes rows that are mostly digits. */
    private static boolean looksLikeRecording(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(1 << 16);
        }
        if (!TextFiles.looksLikeText(head)) {
            return RecordingFiles.formatOf(file, head).isPresent()
                    && !Companions.extension(file).equals("mat");
        }
        List<String> lines =
                TextFiles.decode(head).lines().filter(line -> !line.isBlank()).toList();
        long numeric = lines.stream()
                .filter(line -> line.chars().filter(Character::isDigit).count()
                        > 2 * line.chars().filter(Character::isLetter).count())
                .count();
        return numeric >= LEAST_ROWS_OF_NUMBERS
                && 2 * numeric > lines.size()
                && !SIDE_TABLE.matcher(String.valueOf(file.getFileName())).matches();
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
