package vigil.store.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.db.Database;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKind.About;
import vigil.store.db.RecordKind.Direction;
import vigil.store.db.RecordKinds;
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
        List<Change> changes = changes(kind -> true, kind -> kind.about() == About.RECORDING ? ENDED : "1");
        changes.removeIf(change -> acknowledged.contains(change.item()));
        return changes;
    }

    /** All erasures, patients and facts. A hub shares them with every unit. */
    public List<Change> clinicalChanges() {
        return changes(kind -> kind.direction() == Direction.BOTH_WAYS && kind.about() == About.PATIENT, kind -> "1");
    }

    /** What a hub shares with that unit alone: what is about the unit, or about a recording that came from it. */
    public List<Change> changesFor(Peer unit) {
        return changes(
                kind -> kind.direction() == Direction.BOTH_WAYS && kind.about() != About.PATIENT,
                kind -> kind.about() == About.UNIT
                        ? "unit = ?"
                        : "recording IN (SELECT item FROM receipt WHERE peer = ?)",
                unit.fingerprint());
    }

    /** The changes that belong with a recording: its patient, and all that is about it. */
    public List<Change> changesOf(StoredRecording recording) {
        List<Change> changes =
                changes(kind -> kind.about() == About.RECORDING, kind -> "recording = ?", recording.id());
        changes.add(0, new Change(RecordKinds.PATIENT, recording.patient()));
        return changes;
    }

    public void rows(List<Change> changes, Consumer<TableRow> action) {
        changes.forEach(change -> rows(change.kind(), change.kind().key(), change.key(), action));
    }

    /** All that was fixed when the recording ended, but for its chunks. Its own row comes first. */
    public void rows(StoredRecording recording, Consumer<TableRow> action) {
        Consumer<TableRow> own =
                row -> action.accept(row.with("state", recording.state().word()));
        for (RecordKind kind : database.kinds(kind -> kind.direction() == Direction.WITH_RECORDING)) {
            rows(kind, kind.subject(), recording.id(), kind.equals(RecordKinds.RECORDING) ? own : action);
        }
    }

    public Chunks chunks(StoredRecording recording) {
        return new Chunks(database, recording.id());
    }

    public int channels(StoredRecording recording) {
        return ChannelRows.read(database, recording.id()).size();
    }

    private void rows(RecordKind kind, String column, String value, Consumer<TableRow> action) {
        database.each(
                "SELECT *" + kind.from(column + " = ?") + " ORDER BY " + kind.order(),
                row -> action.accept(TableRow.of(kind, row)),
                value);
    }

    /** Of the chosen kinds that travel by themselves, the rows that meet the kind's condition. */
    private List<Change> changes(
            Predicate<RecordKind> chosen, Function<RecordKind, String> condition, Object... values) {
        List<Change> changes = new ArrayList<>();
        for (RecordKind kind : database.kinds(chosen.and(one -> one.direction() != Direction.WITH_RECORDING))) {
            database.each(
                    "SELECT " + kind.key() + kind.from(condition.apply(kind)) + " ORDER BY " + kind.order(),
                    row -> changes.add(new Change(kind, row.text(kind.key()))),
                    values);
        }
        return changes;
    }
}
