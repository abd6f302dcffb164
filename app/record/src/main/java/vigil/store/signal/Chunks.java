package vigil.store.signal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import vigil.dsp.signal.Span;
import vigil.store.db.Database;
import vigil.store.db.StoreException;

/** The chunks of one recording. */
public final class Chunks {

    private final Database database;
    private final String recording;

    public Chunks(Database database, String recording) {
        this.database = database;
        this.recording = recording;
    }

    /** Takes the place of the shorter pieces that held its frames so far. */
    public void put(Chunk chunk) {
        database.update(
                "DELETE FROM chunk WHERE recording = ? AND first_sample >= ? AND first_sample < ?",
                recording,
                chunk.firstSample(),
                chunk.end());
        database.update(
                "INSERT INTO chunk VALUES (?, ?, ?, ?, ?)",
                recording,
                chunk.firstSample(),
                chunk.samples(),
                Integer.toUnsignedLong(chunk.crc32c()),
                chunk.data());
    }

    /**
     * Hands over, in order, the intact chunks that begin in the span. Each is fetched by itself, so a page that SQLite
     * cannot read costs only the chunks on it.
     */
    public void eachIntact(Span starts, Consumer<Chunk> action) {
        database.snapshot(() -> {
            for (long rowid : rowids(starts)) {
                fetch(rowid).filter(Chunk::isIntact).ifPresent(action);
            }
            return true;
        });
    }

    public long bytes() {
        return database.first(
                        "SELECT sum(length(data)) AS bytes FROM chunk WHERE recording = ?",
                        row -> row.whole("bytes"),
                        recording)
                .orElse(0L);
    }

    /** In many short transactions. */
    public void delete() {
        database.deleteGradually(
                "DELETE FROM chunk WHERE rowid IN (SELECT rowid FROM chunk WHERE recording = ? LIMIT 8)", recording);
    }

    private List<Long> rowids(Span starts) {
        return database.list(
                "SELECT rowid FROM chunk WHERE recording = ? AND first_sample >= ? AND first_sample < ?"
                        + " ORDER BY first_sample",
                row -> row.whole("rowid"),
                recording,
                starts.start(),
                starts.end());
    }

    private Optional<Chunk> fetch(long rowid) {
        try {
            return database.first("SELECT * FROM chunk WHERE rowid = ?", Chunk::of, rowid);
        } catch (StoreException e) {
            if (e.reason() != StoreException.Reason.DAMAGED) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
