package vigil.sync.stick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vigil.formats.io.AtomicFile;
import vigil.io.WholeFile;
import vigil.store.db.Ids;
import vigil.sync.bundle.Identity;

/**
 * The files that this machine keeps in one folder of a stick, named {@code PREFIX-SUBJECT-CHECK.age}. A sender cannot
 * open what it sealed for another, so the name tells it what a file is about and whether its bytes are still the same.
 * Both parts are keyed, and tell others nothing.
 */
public final class Outbox {
    public static final String SUFFIX = ".age";
    private static final String PARTIAL = ".partial";

    private final Stick stick;
    private final Path folder;
    private final String prefix;
    private final Identity identity;
    private final ReadBack readBack = new ReadBack();
    private final NavigableMap<String, Path> intact = new TreeMap<>();
    private final Set<Path> wanted = new HashSet<>();
    private final List<Path> damaged = new ArrayList<>();

    private Outbox(Stick stick, Path folder, String prefix, Identity identity) {
        this.stick = stick;
        this.folder = folder;
        this.prefix = prefix + "-";
        this.identity = identity;
    }

    /** Reads and checks the files that are there. */
    public static Outbox open(Stick stick, Path folder, String prefix, Identity identity) throws IOException {
        Outbox outbox = new Outbox(stick, folder, prefix, identity);
        for (Path file : Stick.files(folder, outbox.prefix, SUFFIX)) {
            if (outbox.isIntact(file)) {
                outbox.intact.put(Stick.name(file), file);
            } else {
                outbox.damaged.add(file);
            }
        }
        return outbox;
    }

    /** The start of the names of all files between that unit and that hub. */
    public static String prefix(String unitFingerprint, String hubFingerprint) {
        return unitFingerprint.substring(0, 8) + "-" + hubFingerprint.substring(0, 8);
    }

    public List<Path> damaged() {
        return List.copyOf(damaged);
    }

    /** If an intact file on that subject is there, protects it from {@link #tidy} and returns its name. */
    public Optional<String> keep(String subject) {
        String stem = stem(subject);
        Optional<String> found = Optional.ofNullable(intact.ceilingKey(stem)).filter(name -> name.startsWith(stem));
        found.map(intact::get).ifPresent(wanted::add);
        return found;
    }

    /** Removes damaged and half-written files, and those that were not kept and whose names pass the test. */
    public void tidy(Predicate<String> dispensable) throws IOException {
        Set<Path> doomed = new HashSet<>(damaged);
        doomed.addAll(Stick.files(folder, prefix, PARTIAL));
        intact.values().stream()
                .filter(file -> !wanted.contains(file) && dispensable.test(Stick.name(file)))
                .forEach(doomed::add);
        for (Path file : doomed) {
            Files.deleteIfExists(file);
        }
        damaged.clear();
        intact.values().removeAll(doomed);
    }

    /**
     * Writes, flushes and reads back a file, and only then gives it its name.
     *
     * @param naming hears the name just before the file takes it
     */
    public String write(String subject, AtomicFile.Content content, Consumer<String> naming) throws IOException {
        stick.requirePresent();
        Files.createDirectories(folder);
        stick.requirePresent(); // notes that the folder is there now
        String stem = stem(subject);
        Path partial = folder.resolve(stem + "new" + PARTIAL);
        Files.deleteIfExists(partial);
        MessageDigest written = Ids.sha256();
        Path file = WholeFile.write(partial, out -> content.writeTo(new DigestOutputStream(out, written)), () -> {
            String digest = HexFormat.of().formatHex(written.digest());
            if (!readBack.digest(partial).equals(digest)) {
                throw new IOException("it gave back other bytes than were written; use another one");
            }
            String name = stem + identity.seal(stem + digest) + SUFFIX;
            naming.accept(name);
            return folder.resolve(name);
        });
        intact.put(Stick.name(file), file);
        wanted.add(file);
        return Stick.name(file);
    }

    /** Stops protecting a file from {@link #tidy}. */
    public void release(String name) {
        wanted.remove(intact.get(name));
    }

    /** Flushes the names too, and makes sure that the stick is still there. */
    public void finish() throws IOException {
        for (Path file : wanted) {
            Files.size(file);
        }
        Path level = folder.toAbsolutePath();
        for (int up = 0; up < 3 && level != null; up++, level = level.getParent()) {
            flushFolder(level);
        }
        stick.requirePresent();
    }

    private boolean isIntact(Path file) {
        String name = Stick.name(file);
        String stem = name.substring(0, name.lastIndexOf('-') + 1);
        try {
            return name.equals(stem + identity.seal(stem + readBack.digest(file)) + SUFFIX);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private String stem(String subject) {
        return prefix + identity.seal(subject) + "-";
    }

    private static void flushFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder) && Files.isWritable(folder)) {
            try {
                WholeFile.force(folder);
            } catch (IOException e) {
                if (!String.valueOf(e.getMessage()).contains("Invalid argument")) { // some cannot flush a folder
                    throw e;
                }
            }
        }
    }
}
