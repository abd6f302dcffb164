package vigil.store.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.dsp.FailureException;
import vigil.dsp.signal.Span;
import vigil.store.Space;
import vigil.store.Store;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.RecordKinds;
import vigil.store.signal.Chunk;
import vigil.store.signal.Chunks;

/**
 * A recording on its way into the store. It is written in short transactions, so that a recorder on this machine is not
 * held up, but stays unlisted and without a patient until the one transaction of {@link #publish}. Closing it before
 * then leaves nothing behind.
 */
public final class Arrival implements AutoCloseable {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{16}");

    private final Store store;
    private final Database database;
    private final Peer from;
    private final String id;
    private final Claim claim;
    private final Chunks chunks;
    private final boolean known;
    private final List<TableRow> changes = new ArrayList<>();
    private @Nullable TableRow header;

    /** How an arrival ended. */
    public enum Outcome {
        ADDED,
        ALREADY_HERE,
        PATIENT_ERASED
    }

    public Arrival(Store store, Peer from, String id) {
        if (!isId(id)) {
            throw new IllegalArgumentException("its recording has no valid id");
        }
        this.store = store;
        this.from = from;
        this.id = id;
        database = store.database();
        chunks = new Chunks(database, id);
        store.recover();
        known = database.exists("SELECT 1 FROM recording WHERE id = ? AND state <> 'arriving'", id);
        claim = Claim.take(store.folder(), id)
                .orElseThrow(() -> new FailureException("Recording " + id + " is in use here. Sync again."));
    }

    /** An id also names files, so nothing else may pass for one. */
    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public void addRows(List<TableRow> rows) {
        if (!rows.isEmpty()) {
            database.write(() -> rows.forEach(this::add));
        }
    }

    /** Of a recording that this unit sent before, it takes only the chunks that are damaged here. */
    public void addChunks(List<Chunk> arrived) {
        List<Chunk> needed = known ? arrived.stream().filter(this::repairs).toList() : arrived;
        if (!needed.isEmpty()) {
            Space.requireRoom(store.folder());
            database.write(() -> needed.forEach(chunks::put));
        }
    }

    public Outcome publish() {
        TableRow row = Objects.requireNonNull(header, "the recording's own row is missing");
        return database.writeAndGet(() -> {
            if (store.patients().isErased(row.text("patient"))) {
                return Outcome.PATIENT_ERASED;
            }
            if (!known) {
                list(row);
            }
            new Incoming(store, from).merge(changes::forEach);
            new Receipts(store, from).add(id);
            return known ? Outcome.ALREADY_HERE : Outcome.ADDED;
        });
    }

    @Override
    public void close() {
        claim.close();
        Claim.forget(store.folder(), id);
        store.recover();
    }

    private void add(TableRow row) {
        if (row.isChange()) {
            changes.add(row);
            return;
        }
        boolean own = row.kind().equals(RecordKinds.RECORDING);
        if (!row.text(row.kind().subject()).equals(id)) {
            throw new IllegalArgumentException("it holds rows of another recording");
        }
        if (own) {
            header = row;
        }
        if (!known) {
            (own ? row.with("state", "arriving").with("patient", null) : row).insertIfNew(database);
        }
    }

    private void list(TableRow row) {
        if (!List.of("complete", "interrupted").contains(row.text("state"))) {
            throw new IllegalArgumentException("its recording has not ended");
        }
        database.update(
                "UPDATE recording SET state = ?, patient = ?, unit = ? WHERE id = ?",
                row.text("state"),
                store.patients().add(row.text("patient")),
                from.fingerprint(),
                id);
        store.recordings().describe(id); // throws now what would otherwise break every later listing
    }

    private boolean repairs(Chunk chunk) {
        boolean[] intact = {false};
        chunks.eachIntact(new Span(chunk.firstSample(), chunk.end()), held -> intact[0] = true);
        return !intact[0]
                && database.exists("SELECT 1 FROM recording WHERE id = ? AND unit = ?", id, from.fingerprint());
    }
}
