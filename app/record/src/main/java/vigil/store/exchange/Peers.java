package vigil.store.exchange;

import java.util.List;
import java.util.Optional;
import vigil.store.Store;
import vigil.store.db.Database;

/** Whom a store is paired with: a hub with its units, or a unit with its one hub. */
public final class Peers {
    private final Database database;
    private final Settings settings;

    public Peers(Store store) {
        database = store.database();
        settings = new Settings(store);
    }

    public boolean isHub() {
        return settings.get("role").equals("hub");
    }

    public void becomeHub() {
        settings.put("role", "hub");
    }

    public Optional<Peer> hub() {
        return select("role = 'hub'").stream().findFirst();
    }

    /** Another hub holds nothing yet, so the former one's receipts go with it. */
    public void setHub(Peer hub) {
        database.write(() -> {
            database.update("DELETE FROM peer WHERE fingerprint <> ?", hub.fingerprint());
            insert(hub, "hub");
        });
    }

    public List<Peer> units() {
        return select("role = 'unit' AND NOT revoked");
    }

    public List<Peer> revokedUnits() {
        return select("role = 'unit' AND revoked");
    }

    /** It also undoes a revocation. */
    public void accept(Peer unit) {
        insert(unit, "unit");
    }

    public void revoke(Peer unit) {
        database.update("UPDATE peer SET revoked = 1 WHERE fingerprint = ?", unit.fingerprint());
    }

    private void insert(Peer peer, String role) {
        database.update(
                "INSERT INTO peer (fingerprint, role, name, signing_key, recipient) VALUES (?, ?, ?, ?, ?)"
                        + " ON CONFLICT DO UPDATE SET name = excluded.name, revoked = 0",
                peer.fingerprint(),
                role,
                peer.name(),
                peer.signingKey(),
                peer.recipient());
    }

    private List<Peer> select(String condition) {
        return database.list(
                "SELECT * FROM peer WHERE " + condition + " ORDER BY name, fingerprint",
                row -> new Peer(row.text("name"), row.text("signing_key"), row.text("recipient")));
    }
}
