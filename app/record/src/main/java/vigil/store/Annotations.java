package vigil.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import vigil.dsp.signal.Event;
import vigil.json.Json;
import vigil.store.db.Database;
import vigil.store.db.Ids;

/** The events, log entries and trend rows of a recording, from any thread, until its next commit. */
final class Annotations {
    private final Database database;
    private final String recording;
    private final Queue<Runnable> arriving = new ConcurrentLinkedQueue<>();
    private final List<Runnable> gathered = new ArrayList<>();

    Annotations(Database database, String recording) {
        this.database = database;
        this.recording = recording;
    }

    void add(Event event) {
        requireFinite(event.onsetSeconds() + event.durationSeconds());
        arriving.add(() -> insert(database, recording, event, false));
    }

    void add(LogEntry entry) {
        requireFinite(entry.seconds());
        arriving.add(() -> database.update(
                "INSERT INTO notice SELECT ?1, coalesce(max(position) + 1, 0), ?2, ?3, ?4 FROM notice"
                        + " WHERE recording = ?1",
                recording,
                entry.seconds(),
                entry.kind(),
                entry.text()));
    }

    void add(TrendRow row) {
        requireFinite(row.seconds());
        String json = Json.write(row.values());
        arriving.add(() -> database.update(
                "INSERT INTO trend VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET json = json_patch(json, excluded.json)",
                recording,
                row.seconds(),
                json));
    }

    void gather() {
        for (Runnable insert = arriving.poll(); insert != null; insert = arriving.poll()) {
            gathered.add(insert);
        }
    }

    void insertGathered() {
        gathered.forEach(Runnable::run);
    }

    void markSaved() {
        gathered.clear();
    }

    static void insert(Database database, String recording, Event event, boolean late) {
        database.update(
                "INSERT INTO event (id, recording, onset_s, duration_s, text, late) VALUES (?, ?, ?, ?, ?, ?)",
                Ids.random(),
                recording,
                event.onsetSeconds(),
                event.durationSeconds(),
                event.text(),
                late);
    }

    /** Refused here, because a row that the database refuses would block the signal that is committed with it. */
    private static void requireFinite(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("not a time: " + seconds);
        }
    }
}
