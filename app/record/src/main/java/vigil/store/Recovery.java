package vigil.store;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.StoreException;
import vigil.store.signal.Chunks;

/** Finishes what processes that are gone left half done. */
final class Recovery {
    private Recovery() {}

    /** Returns false if the database takes no changes now. Reading does not depend on them, so they can wait. */
    static boolean run(Database database) {
        List<String> recordings = abandoned(database, "recording");
        List<String> arrivals = abandoned(database, "arriving");
        try {
            for (String id : recordings) {
                database.write(
                        Duration.ofMillis(200),
                        () -> database.update(
                                "UPDATE recording SET state = 'interrupted' WHERE id = ? AND state = 'recording'", id));
                Claim.forget(database.folder(), id);
            }
            arrivals.forEach(id -> discard(database, id));
            Eraser.finishPending(database);
            return true;
        } catch (StoreException | UncheckedIOException notNow) {
            return false;
        }
    }

    /** Claims it first, because a sync may be bringing the same recording again. */
    private static void discard(Database database, String id) {
        Claim.take(database.folder(), id).ifPresent(claim -> {
            try (claim) {
                if (database.exists("SELECT 1 FROM recording WHERE id = ? AND state = 'arriving'", id)) {
                    new Chunks(database, id).delete();
                    database.update("DELETE FROM recording WHERE id = ?", id);
                }
                Claim.forget(database.folder(), id);
            }
        });
    }

    private static List<String> abandoned(Database database, String state) {
        return database.list("SELECT id FROM recording WHERE state = ?", row -> row.text("id"), state).stream()
                .filter(id -> !Claim.isHeld(database.folder(), id))
                .toList();
    }
}
