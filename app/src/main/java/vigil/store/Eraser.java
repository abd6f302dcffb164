package vigil.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.PrivateFiles;
import vigil.store.signal.Chunks;

/**
 * Carries out the erasures that are on record. The record comes first and every step can be repeated, so an erasure
 * that a crash cuts short is finished by the next command.
 */
final class Eraser {

    private Eraser() {}

    /** Returns false if some have to wait for a running recording or a reader. */
    static boolean finishPending(Database database) {
        Set<String> pending =
                new HashSet<>(database.list("SELECT id FROM erasure WHERE NOT done", row -> row.text("id")));
        if (pending.isEmpty()) {
            return true;
        }
        Set<String> finished = new HashSet<>(pending);
        for (String code : new Patients(database).codes()) {
            String erasure = Patients.digest("erased", code);
            if (pending.contains(erasure) && !remove(database, code)) {
                finished.remove(erasure);
            }
        }
        if (finished.isEmpty() || !scrub(database)) {
            return false;
        }
        database.write(() -> finished.forEach(id -> database.update("UPDATE erasure SET done = 1 WHERE id = ?", id)));
        return finished.equals(pending);
    }

    private static boolean remove(Database database, String code) {
        List<String> ids = database.list("SELECT id FROM recording WHERE patient = ?", row -> row.text("id"), code);
        if (ids.stream().anyMatch(id -> Claim.isHeld(database.folder(), id))) {
            return false;
        }
        ids.forEach(id -> new Chunks(database, id).delete());
        PrivateFiles.deleteTree(Reports.patientFolder(database.folder(), code));
        PrivateFiles.deleteTree(Reports.cohortFolder(database.folder()));
        database.write(() -> {
            for (String table : List.of("result", "fact", "recording")) {
                database.update("DELETE FROM " + table + " WHERE patient = ?", code);
            }
            database.update("DELETE FROM patient WHERE code = ?", code);
        });
        return true;
    }

    private static boolean scrub(Database database) {
        database.script("PRAGMA incremental_vacuum");
        return !database.list("PRAGMA wal_checkpoint(TRUNCATE)", row -> row.flag("busy"))
                .contains(true);
    }
}
