package vigil.store;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Span;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.StoreException;
import vigil.store.signal.Chunk;
import vigil.store.signal.Chunker;
import vigil.store.signal.Chunks;

/**
 * Stores a recording as it is made. Only {@link #commit} and {@link #finish} touch the disk; the rest gathers in memory.
 * One thread appends, notes gaps and commits. Any thread may add events, log entries and trend rows, without waiting.
 */
public final class RecordingWriter implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /** Bounds the memory taken by a fast emulator, or while the database is busy: two minutes of the densest board. */
    private static final long MOST_UNSAVED_VALUES = 4_000_000;

    private final Database database;
    private final String id;
    private final Claim claim;
    private final int channels;
    private final Chunker chunker;
    private final Annotations annotations;
    private final List<Gap> gaps = new ArrayList<>();
    private @Nullable Gap lastGap;
    private long samples;
    private long unsavedValues;
    private long roomValues;
    private volatile long committedSamples;

    RecordingWriter(Database database, String id, Claim claim, int channels) {
        this.database = database;
        this.id = id;
        this.claim = claim;
        this.channels = channels;
        roomValues = Space.samplesPerCommit(database.folder());
        chunker = new Chunker(channels);
        annotations = new Annotations(database, id);
    }

    public String id() {
        return id;
    }

    /** The length that a crash would leave. Any thread may ask. */
    public long committedSamples() {
        return committedSamples;
    }

    /** Whether more frames might not fit in memory or on the disk. Commit before appending again. */
    public boolean mustCommit() {
        return unsavedValues >= Math.min(MOST_UNSAVED_VALUES, roomValues);
    }

    /** Copies {@code frames} frames of counts. Samples that were skipped without a {@link #gap} become one. */
    public void append(long firstSample, int[] interleaved, int frames) {
        if (firstSample < samples) {
            throw new IllegalArgumentException("sample " + firstSample + " comes after " + samples + " were written");
        }
        if (firstSample > samples) {
            gap(firstSample, 0, "samples lost");
        }
        chunker.append(firstSample, interleaved, frames);
        samples = firstSample + frames;
        unsavedValues += (long) frames * channels;
    }

    /** In order with {@link #append}. It grows the gap just before it, if that has the same reason. */
    public void gap(long firstSample, long length, String reason) {
        long end = firstSample + length;
        if (end <= samples) {
            return;
        }
        long start = samples;
        if (lastGap != null
                && lastGap.span().end() == samples
                && lastGap.reason().equals(reason)) {
            start = lastGap.span().start();
        }
        lastGap = new Gap(new Span(start, end), reason);
        gaps.add(lastGap);
        samples = end;
    }

    public void event(Event event) {
        annotations.add(event);
    }

    public void log(LogEntry entry) {
        annotations.add(entry);
    }

    public void trend(TrendRow row) {
        annotations.add(row);
    }

    /**
     * Makes all so far survive a power cut. After a {@link StoreException} nothing is lost, and it may be called again.
     * If {@link #mustCommit} is heeded, it reports a full disk while there is still room to {@link #finish}.
     */
    public void commit() {
        Space.requireRoom(database.folder());
        save(work -> database.write(PATIENCE, work), () -> {});
    }

    /**
     * Commits, marks the recording complete and closes. If even that fails, {@link #close} leaves it interrupted at
     * {@link #committedSamples}.
     */
    public void finish(@Nullable Double measuredRateHz) {
        finishWith(() -> database.update(
                "UPDATE recording SET state = 'complete', measured_rate_hz = ? WHERE id = ?", measuredRateHz, id));
    }

    /** A recording that was not finished counts as interrupted from here on. */
    @Override
    public void close() {
        claim.close();
        Claim.forget(database.folder(), id);
    }

    void finishWith(Runnable lastStep) {
        chunker.finishChunk();
        save(database::write, lastStep);
        close();
    }

    /** For an import, which is in no hurry. */
    void commitPatiently() {
        Space.requireRoom(database.folder());
        save(database::write, () -> {});
    }

    private void save(Consumer<Runnable> transaction, Runnable lastStep) {
        List<Chunk> unsaved = chunker.unsaved();
        annotations.gather();
        transaction.accept(() -> {
            unsaved.forEach(new Chunks(database, id)::put);
            for (Gap gap : gaps) {
                Span span = gap.span();
                database.update("REPLACE INTO gap VALUES (?, ?, ?, ?)", id, span.start(), span.length(), gap.reason());
            }
            annotations.insertGathered();
            database.update("UPDATE recording SET samples = ? WHERE id = ?", samples, id);
            lastStep.run();
        });
        chunker.markSaved();
        gaps.clear();
        annotations.markSaved();
        committedSamples = samples;
        unsavedValues = 0;
        roomValues = Space.samplesPerCommit(database.folder());
    }
}
