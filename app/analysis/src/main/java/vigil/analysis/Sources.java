package vigil.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.formats.RecordingFiles;
import vigil.formats.reading.ReadOptions;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.db.Database;

/** Opens what commands call a SOURCE: a file, or else the start of a stored recording's id. Files never load SQLite. */
public final class Sources implements AutoCloseable {
    private final Path dataFolder;
    private final ReadOptions options;
    private @Nullable Store store;

    public Sources(Path dataFolder, ReadOptions options) {
        this.dataFolder = dataFolder;
        this.options = options;
    }

    /** The caller closes it, before closing this. */
    public Source open(String name) {
        Path file = Path.of(name);
        boolean mayBeId = !Files.isRegularFile(file) && name.matches("[0-9a-fA-F-]+");
        Optional<StoredRecording> found =
                mayBeId && Store.exists(dataFolder) ? store().recordings().find(name) : Optional.empty();
        // A format may read a folder, and one named 0284 looks like an id.
        if (found.isEmpty() && (!mayBeId || Files.isDirectory(file))) {
            return new Source(String.valueOf(file.getFileName()), RecordingFiles.open(file, options), null);
        }
        StoredRecording stored = found.orElseThrow(() -> new UnusableInputException("There is no file '" + name
                + "', and no recording in " + dataFolder + " whose id begins so. 'vigil recordings' lists them."));
        if (!options.equals(ReadOptions.NONE)) {
            throw new UnusableInputException("--rate, --unit and --montage say how to read a file, and " + name
                    + " is a stored recording. Give them to 'vigil import'.");
        }
        return new Source(stored.id(), store().recordings().open(stored.id()), stored);
    }

    /** What an export must never replace. The file is the one that is exported, or null for a stored recording. */
    public static List<Path> originals(Path dataFolder, @Nullable Path file) {
        Path database = dataFolder.resolve(Database.FILE_NAME);
        return file == null ? List.of(database) : List.of(file, database);
    }

    /** Looks at a file or a stored recording as it is before cleaning. */
    public Screening screen(String name, CleaningSettings settings) {
        try (Source source = open(name)) {
            return Screening.of(source.signal(), settings, dataFolder);
        }
    }

    /** The store that the stored sources came from. */
    public synchronized Store store() {
        if (store == null) {
            store = Store.openIfPresent(dataFolder);
        }
        return store;
    }

    @Override
    public synchronized void close() {
        if (store != null) {
            store.close();
        }
    }
}
