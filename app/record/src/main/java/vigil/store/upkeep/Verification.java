package vigil.store.upkeep;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.Progress;
import vigil.dsp.signal.Span;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.db.Database;
import vigil.store.db.StoreException;
import vigil.store.signal.Chunks;
import vigil.store.signal.Damage;

/**
 * What a check of the store found.
 *
 * @param databaseFaults what SQLite says about its own file, and recordings that cannot be read at all
 */
public record Verification(int recordings, double seconds, List<Stretch> damaged, List<String> databaseFaults) {
    public Verification {
        damaged = List.copyOf(damaged);
        databaseFaults = List.copyOf(databaseFaults);
    }

    /** Signal that is missing or fails its checksum. */
    public record Stretch(StoredRecording recording, Span span) {
        public double onsetSeconds() {
            return span.start() / recording.rateHz();
        }

        public double durationSeconds() {
            return span.length() / recording.rateHz();
        }
    }

    public boolean sound() {
        return damaged.isEmpty() && databaseFaults.isEmpty();
    }

    /** Checks the file's structure, and every chunk of those recordings. It changes nothing. */
    public static Verification of(Store store, List<StoredRecording> recordings, Progress progress) {
        Database database = store.database();
        List<String> faults = structureFaults(database);
        List<Stretch> damaged = new ArrayList<>();
        long total = recordings.stream().mapToLong(StoredRecording::samples).sum();
        long done = 0;
        for (StoredRecording recording : recordings) {
            try {
                database.snapshot(() -> Damage.find(
                                new Chunks(database, recording.id()),
                                store.recordings().describe(recording.id())))
                        .forEach(span -> damaged.add(new Stretch(recording, span)));
            } catch (StoreException | IllegalArgumentException e) {
                faults.add("Recording " + recording.id() + " cannot be read.");
            }
            done += recording.samples();
            progress.update(done, total);
        }
        double seconds =
                recordings.stream().mapToDouble(StoredRecording::seconds).sum();
        return new Verification(recordings.size(), seconds, damaged, faults);
    }

    private static List<String> structureFaults(Database database) {
        List<String> faults = new ArrayList<>();
        try {
            database.each(
                    "PRAGMA integrity_check(5)",
                    row -> faults.add(row.text("integrity_check")
                            .replaceFirst("^\\*.*\n", "")
                            .replace("\n", "; ")));
            faults.remove("ok");
            if (database.exists("SELECT 1 FROM pragma_foreign_key_check")) {
                faults.add("Some rows belong to a recording or a patient that is missing.");
            }
        } catch (StoreException e) {
            if (e.reason() != StoreException.Reason.DAMAGED) {
                throw e;
            }
            faults.add("SQLite cannot read some pages of the file.");
        }
        return faults;
    }
}
