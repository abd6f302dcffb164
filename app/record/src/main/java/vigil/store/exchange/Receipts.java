package vigil.store.exchange;

import java.util.LinkedHashSet;
import java.util.Set;
import vigil.store.Store;
import vigil.store.db.Database;

/**
 * What both this store and one peer are known to hold. The set only grows, so receipts may come in any order. To send
 * everything again, a unit starts a new round, in which earlier receipts no longer count.
 */
public final class Receipts {
    private final Database database;
    private final String peer;

    public Receipts(Store store, Peer peer) {
        database = store.database();
        this.peer = peer.fingerprint();
    }

    public Set<String> items() {
        return new LinkedHashSet<>(
                database.list("SELECT item FROM receipt WHERE peer = ? ORDER BY item", row -> row.text("item"), peer));
    }

    public void add(String item) {
        database.update("INSERT OR IGNORE INTO receipt VALUES (?, ?)", peer, item);
    }

    public long round() {
        return number("round");
    }

    /** Never goes back. */
    public void reachRound(long round) {
        database.update("UPDATE peer SET round = ?1 WHERE fingerprint = ?2 AND round < ?1", round, peer);
    }

    public void startNewRound() {
        database.write(() -> {
            database.update("DELETE FROM receipt WHERE peer = ?", peer);
            database.update("UPDATE peer SET round = round + 1, edition = 0 WHERE fingerprint = ?", peer);
        });
    }

    /** The latest edition of the hub's models and profiles that this unit has taken. */
    public long edition() {
        return number("edition");
    }

    public void reachEdition(long edition) {
        database.update("UPDATE peer SET edition = ?1 WHERE fingerprint = ?2 AND edition < ?1", edition, peer);
    }

    private long number(String column) {
        return database.first("SELECT * FROM peer WHERE fingerprint = ?", row -> row.whole(column), peer)
                .orElse(0L);
    }
}
