package vigil.store.exchange;

import java.util.function.Consumer;
import vigil.store.Store;
import vigil.store.db.Database;
import vigil.store.db.RecordKinds;

/** Merges one peer's changes into the store. Merging a row twice, or rows in any order, gives the same store. */
public final class Incoming {
    private final Store store;
    private final Database database;
    private final Receipts receipts;

    public Incoming(Store store, Peer from) {
        this.store = store;
        database = store.database();
        receipts = new Receipts(store, from);
    }

    /** All or nothing. {@code rows} hands them over, and may throw. Returns how many were new. */
    public int merge(Consumer<Consumer<TableRow>> rows) {
        int[] added = {0};
        database.write(() -> rows.accept(row -> added[0] += merge(row) ? 1 : 0));
        return added[0];
    }

    /** A row whose recording is not here gets no receipt, so it comes again. An erased patient's row is dropped. */
    private boolean merge(TableRow row) {
        if (!row.isChange()) {
            throw new IllegalArgumentException("a row of " + row.kind().table() + " came without its recording");
        }
        Object recording = row.values().get("recording");
        if (recording != null
                && !database.exists("SELECT 1 FROM recording WHERE id = ? AND state <> 'arriving'", recording)) {
            return false;
        }
        boolean isPatient = row.kind().equals(RecordKinds.PATIENT);
        Object patient = row.values().get(isPatient ? "code" : "patient");
        if (patient != null && store.patients().isErased(patient.toString())) {
            return false;
        }
        boolean newPatient =
                patient != null && store.patients().find(patient.toString()).isEmpty();
        TableRow spelt =
                patient == null ? row : row.with("patient", store.patients().add(patient.toString()));
        receipts.add(row.item());
        return isPatient ? newPatient : spelt.insertIfNew(database);
    }
}
