package vigil.store.upkeep;

import java.util.List;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.db.Database;
import vigil.store.db.PrivateFiles;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKind.Direction;
import vigil.store.db.RecordKind.Erasure;
import vigil.store.exchange.Peers;
import vigil.store.signal.Chunks;

/** Frees a unit's space from recordings that the hub has acknowledged. */
public final class Pruner {
    private final Store store;
    private final Database database;

    public Pruner(Store store) {
        this.store = store;
        database = store.database();
    }

    /** Oldest first. A hub has none, since its copies are the last ones. */
    public List<StoredRecording> candidates() {
        if (new Peers(store).isHub()) {
            throw new UnusableInputException(
                    "This is a hub, so its recordings may be the only copies. Prune the units.");
        }
        return store.recordings().list().stream()
                .filter(StoredRecording::synced)
                .toList();
    }

    public long signalBytes(StoredRecording recording) {
        return new Chunks(database, recording.id()).bytes();
    }

    /**
     * The recording's own row stays, so that its id can be answered and changes that still wait can travel. It is
     * unlisted first, so a crash leaves no recording with half its signal, and the next run ends the work.
     */
    public void prune(List<StoredRecording> recordings, Progress progress) {
        for (StoredRecording recording : recordings) {
            PrivateFiles.deleteTree(store.reports().ofRecording(recording));
            PrivateFiles.deleteTree(store.reports().replacedOf(recording));
            database.update(
                    "UPDATE recording SET state = 'pruned' WHERE id = ?1 AND EXISTS (SELECT 1 FROM receipt"
                            + " WHERE peer = (SELECT fingerprint FROM peer WHERE role = 'hub') AND item = ?1)",
                    recording.id());
        }
        List<String> pruned = database.list("SELECT id FROM recording WHERE state = 'pruned'", row -> row.text("id"));
        for (int i = 0; i < pruned.size(); i++) {
            empty(pruned.get(i));
            progress.update(i + 1, pruned.size());
        }
        database.shrink();
    }

    private void empty(String id) {
        new Chunks(database, id).delete();
        for (RecordKind kind : database.kinds(kind -> kind.erasure() == Erasure.WITH_SIGNAL)) {
            String onHub = kind.direction() == Direction.WITH_RECORDING ? "1" : "id IN (SELECT item FROM receipt)";
            String some = "SELECT " + kind.key() + kind.from("recording = ?1 AND " + onHub) + " LIMIT 500";
            database.deleteGradually(
                    "DELETE" + kind.from("recording = ?1 AND " + kind.key() + " IN (" + some + ")"), id);
        }
    }
}
