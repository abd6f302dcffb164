package vigil.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import vigil.store.db.Database;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKinds;
import vigil.store.db.StoreException;

/**
 * Everything that one data folder holds. Any number of threads and processes may use it at once. What goes wrong in the
 * database is a {@link StoreException}.
 */
public final class Store implements AutoCloseable {
    private final Database database;
    private final Patients patients;

    private Store(Database database) {
        this.database = database;
        patients = new Patients(database);
    }

    /** The data folder where none is named: {@code VIGIL_DATA}, else the user's XDG data folder. */
    public static Path usualFolder(Map<String, String> environment) {
        String named = environment.getOrDefault("VIGIL_DATA", "");
        if (!named.isEmpty()) {
            return Path.of(named).toAbsolutePath();
        }
        Path xdg = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return (xdg.isAbsolute() ? xdg : Path.of(home, ".local", "share")).resolve("vigil");
    }

    /** Creates the folder and the database if need be, and marks recordings whose process is gone. */
    public static Store open(Path dataFolder) {
        return open(Database.open(dataFolder.toAbsolutePath()));
    }

    static Store open(Database database) {
        try {
            Recovery.run(database);
            return new Store(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Creates nothing: where there is no database, the store is empty and takes no changes. */
    public static Store openIfPresent(Path dataFolder) {
        return exists(dataFolder) ? open(dataFolder) : new Store(Database.absent(dataFolder.toAbsolutePath()));
    }

    /** Loads no SQLite, so it is quick. A folder that may not be entered counts, so that opening it says why. */
    public static boolean exists(Path dataFolder) {
        return !Files.notExists(dataFolder.resolve(Database.FILE_NAME));
    }

    public Path folder() {
        return database.folder();
    }

    public Patients patients() {
        return patients;
    }

    public Recordings recordings() {
        return new Recordings(database, patients);
    }

    public Results results() {
        return new Results(database, patients);
    }

    /** The patients' fields and scores. */
    public Facts facts() {
        return facts(RecordKinds.FACT);
    }

    /** Those of a {@link RecordKind#revised} kind. */
    public Facts facts(RecordKind declared) {
        return new Facts(database, patients, declared);
    }

    public Reports reports() {
        return new Reports(folder());
    }

    /** Keeps all of this thread's changes to patients, facts and results, or none if {@code work} throws. Be brief. */
    public void atomically(Runnable work) {
        database.write(work);
    }

    /** Finishes what was left half done, such as an erasure that came by stick. Opening does this too. */
    public void recover() {
        Recovery.run(database);
    }

    /** For the store's own subpackages. Nothing else writes SQL. */
    public Database database() {
        return database;
    }

    @Override
    public void close() {
        database.close();
    }
}
