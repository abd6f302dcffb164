package vigil.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Source;
import vigil.build.Version;
import vigil.drivers.Device;
import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;
import vigil.store.Imported;
import vigil.store.Patients;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * The way in: one data folder, with its recordings and models. Any thread may use it, also while a command or the
 * service uses the same folder. The folder is made when something is first stored.
 */
public final class Vigil implements AutoCloseable {
    private final Path dataFolder;
    private final List<Acquisition> acquisitions = new ArrayList<>();
    private @Nullable Store store;
    private boolean closed;

    private Vigil(Path dataFolder) {
        this.dataFolder = dataFolder.toAbsolutePath();
    }

    /** Opens the folder that the commands use: {@code $VIGIL_DATA}, else {@code ~/.local/share/vigil}. */
    public static Vigil open() {
        return new Vigil(Store.usualFolder(System.getenv()));
    }

    /** Opens another folder, as {@code --data} does. */
    public static Vigil open(Path dataFolder) {
        return new Vigil(dataFolder);
    }

    /** The release, as {@code vigil --version} gives it. */
    public static String version() {
        return Version.current();
    }

    /** The absolute path of the data folder. */
    public Path dataFolder() {
        return dataFolder;
    }

    /** Opens a recording in any format that {@code vigil analyze} reads. Close it when done. */
    public Eeg openFile(Path file) {
        return openFile(file, FileOptions.standard());
    }

    /** Opens a file that does not say all that Vigil needs to know. */
    public Eeg openFile(Path file, FileOptions options) {
        return VigilException.from(() -> {
            requireOpen();
            RecordingSource signal = RecordingFiles.open(file, options.value());
            return new Eeg(this, new Source(String.valueOf(file.getFileName()), signal, null), file);
        });
    }

    /** Opens a stored recording by its id, or by a start of it that no other has. Close it when done. */
    public Eeg openRecording(String id) {
        return VigilException.from(() -> {
            if (!hasStore()) {
                throw VigilException.unusable("There is no recording '" + id + "': " + dataFolder + " holds none.");
            }
            StoredRecording stored = store().recordings().get(id);
            return new Eeg(this, new Source(stored.id(), store().recordings().open(stored.id()), stored), null);
        });
    }

    /** Every stored recording, in the order of {@code vigil recordings}. */
    public List<RecordingEntry> recordings() {
        return VigilException.from(() -> hasStore()
                ? store().recordings().list().stream().map(RecordingEntry::new).toList()
                : List.of());
    }

    /** Every study code, sorted. */
    public List<String> patients() {
        return VigilException.from(
                () -> hasStore() ? List.copyOf(store().patients().codes()) : List.of());
    }

    /** Copies a file into the store, all or nothing. Give a study code, never a name. The label may be empty. */
    public ImportResult importFile(Path file, FileOptions options, String patient, String label) {
        return VigilException.from(() -> {
            Patients.requireCode(patient);
            try (RecordingSource source = RecordingFiles.open(file, options.value())) {
                Imported imported =
                        store().recordings().importFrom(source, patient, label, Imported.FROM_FILE, Progress.NONE);
                return new ImportResult(imported, imported.warnings(source.info()));
            }
        });
    }

    /** Starts a recording, and returns at once. It is stored, and not analysed: use {@link #openRecording} for that. */
    public synchronized Acquisition record(Board board, RecordingPlan plan) {
        return VigilException.from(() -> {
            requireOpen();
            Device device = board.open(dataFolder);
            try {
                Acquisition acquisition = new Acquisition(store(), device, plan.plan());
                acquisitions.removeIf(earlier -> !earlier.isRunning());
                acquisitions.add(acquisition);
                return acquisition;
            } catch (RuntimeException e) {
                device.close();
                throw e;
            }
        });
    }

    /** Ends each running recording, and waits until it is saved. Closing twice does no harm. */
    @Override
    public synchronized void close() {
        closed = true;
        acquisitions.forEach(Acquisition::stopAndWait);
        if (store != null) {
            store.close();
        }
    }

    /** Makes the folder and the database if need be. */
    synchronized Store store() {
        requireOpen();
        if (store == null) {
            store = Store.open(dataFolder);
        }
        return store;
    }

    /** Asked each time, since another program may store the first recording while this one runs. */
    private boolean hasStore() {
        requireOpen();
        return Store.exists(dataFolder);
    }

    private synchronized void requireOpen() {
        if (closed) {
            throw VigilException.unusable("This Vigil is closed. Open it again with Vigil.open.");
        }
    }
}
