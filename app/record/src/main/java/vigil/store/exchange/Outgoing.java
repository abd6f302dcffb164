package vigil.store.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.db.Database;
import vigil.store.signal.ChannelRows;
import vigil.store.signal.Chunks;

/** What a store has to give. */
public final class Outgoing {
    private static final String ENDED = "(recording IS NULL OR recording NOT IN"
            + " (SELECT id FROM recording WHERE state IN ('recording', 'arriving')))";

    private final Store store;
    private final Database database;

    public Outgoing(Store store) {
        this.store = store;
        database = store.database();
    }

    /** Those that have ended and that no receipt names, oldest first. */
    public List<StoredRecording> waitingRecordings() {
        return store.recordings().list().stream()
                .filter(recording -> !recording.synced() && recording.state() != RecordingState.RECORDING)
                .toList();
    }

    /** Those that no receipt names, in an order in which they can be merged. */
    public List<Change> waitingChanges(Peer hub) {
        Set<String> acknowledged = new Receipts(store, hub).items();
        List<Change> changes = new ArrayList<>(clinicalChanges());
        changes.addAll(select(Table.EVENT, "late = 1 AND " + ENDED));
        changes.addAll(select(Table.RESULT, ENDED));
        changes.removeIf(change -> acknowledged.contains(change.item()));
        return changes;
    }

    /** All erasures, patients and facts. A hub shares them with every unit. */
    public List<Change> clinicalChanges() {
        return Stream.of(Table.ERASURE, Table.PATIENT, Table.FACT)
                .flatMap(table -> select(table, "1").stream())
                .toList();
    }

    /** The changes that belong with a recording: its patient, late events and results. */
    public List<Change> changesOf(StoredRecording recording) {
        List<Change> changes = new ArrayList<>(List.of(new Change(Table.PATIENT, recording.patient())));
        changes.addAll(select(Table.EVENT, "recording = ? AND late = 1", recording.id()));
        changes.addAll(select(Table.RESULT, "recording = ?", recording.id()));
        return changes;
    }

    public void rows(List<Change> changes, Consumer<TableRow> action) {
        for (Change change : changes) {
            rows(change.table(), change.table() == Table.PATIENT ? "code = ?" : "id = ?", change.key(), action);
        }
    }

    /** All that was fixed when the recording ended, but for its chunks. Its own row comes first. */
    public void rows(StoredRecording recording, Consumer<TableRow> action) {
        String id = recording.id();
        rows(
                Table.RECORDING,
                "id = ?",
                id,
                row -> action.accept(row.with("state", recording.state().word())));
        for (Table table : List.of(Table.CHANNEL, Table.GAP, Table.NOTICE, Table.TREND)) {
            rows(table, "recording = ?", id, action);
        }
        rows(Table.EVENT, "recording = ? AND late = 0", id, action);
    }

    public Chunks chunks(StoredRecording recording) {
        return new Chunks(database, recording.id());
    }

    public int channels(StoredRecording recording) {
        return ChannelRows.read(database, recording.id()).size();
    }

    private void rows(Table table, String condition, String value, Consumer<TableRow> action) {
        database.each(table.select(condition), row -> action.accept(TableRow.of(table, row)), value);
    }

    private List<Change> select(Table table, String condition, Object... values) {
        String key = table == Table.PATIENT ? "code" : "id";
        return database.list(
                "SELECT " + key + " FROM (" + table.select(condition) + ")",
                row -> new Change(table, row.text(key)),
                values);
    }
}
