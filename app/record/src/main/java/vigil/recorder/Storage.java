package vigil.recorder;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import vigil.drivers.DeviceInfo;
import vigil.recorder.buffer.FrameBlock;
import vigil.recorder.buffer.FrameRing;
import vigil.store.LogEntry;
import vigil.store.RecordingWriter;
import vigil.store.TrendRow;
import vigil.store.db.StoreException;

/** The storage thread's side of a recording: moves frames and the journal into the store, and commits. */
final class Storage {
    /** With a block's delay and the flush itself, a power cut then costs under a second. */
    private static final long COMMIT_NANOS = 500_000_000;

    private final RecordingWriter writer;
    private final Intake intake;
    private final Journal journal;
    private final List<Consumer<FrameBlock>> watchers;
    private final double rateHz;
    private long written;
    private long commitDueNanos = System.nanoTime();

    Storage(
            RecordingWriter writer,
            DeviceInfo device,
            Intake intake,
            Journal journal,
            List<Consumer<FrameBlock>> watchers) {
        this.writer = writer;
        this.intake = intake;
        this.journal = journal;
        this.watchers = watchers;
        rateHz = device.rateHz();
    }

    /** Returns when the stream has ended and all its frames are written. Any trouble but a busy database is thrown. */
    void follow() {
        FrameRing ring = intake.storageRing();
        while (!ring.drained()) {
            long reached = intake.position(); // read first: a gap up to here has had the frames before it handed over
            FrameBlock block = ring.poll();
            if (block == null) {
                writeJournalUpTo(reached);
                ring.await();
            } else {
                writeJournalUpTo(block.firstSample());
                writer.append(block.firstSample(), block.counts(), block.frames());
                written = block.firstSample() + block.frames();
                watchers.forEach(watcher -> watcher.accept(block));
                ring.release(block);
            }
            commitIfDue();
        }
    }

    /** Ends the recording at that sample. What is not saved yet exists nowhere else, so it outwaits a busy database. */
    void finish(long endSample, OptionalDouble measuredRateHz) {
        writeJournalUpTo(endSample);
        Double measured = measuredRateHz.isPresent() ? measuredRateHz.getAsDouble() : null;
        boolean busy = true;
        while (busy) {
            busy = isBusy(() -> writer.finish(measured));
        }
    }

    /** Where the frames end that reached the writer. */
    long written() {
        return written;
    }

    private void commitIfDue() {
        while (writer.mustCommit() || System.nanoTime() - commitDueNanos >= 0) {
            boolean busy = isBusy(writer::commit);
            commitDueNanos = System.nanoTime() + COMMIT_NANOS;
            if (!busy) {
                return;
            }
        }
    }

    private void writeJournalUpTo(long sample) {
        for (Journal.Entry entry : journal.takeUpTo(sample)) {
            if (entry instanceof Journal.Lost lost) {
                writer.gap(
                        lost.gap().span().start(),
                        lost.gap().span().length(),
                        lost.gap().reason());
            } else if (entry instanceof Journal.Marked marked) {
                writer.event(marked.event());
            } else if (entry instanceof Journal.Noticed noticed) {
                String kind = noticed.notice().kind().name().toLowerCase(Locale.ROOT);
                writer.log(new LogEntry(
                        noticed.sample() / rateHz, kind, noticed.notice().text()));
            } else if (entry instanceof Journal.Measured measured) {
                writer.trend(new TrendRow(
                        measured.point().sample() / rateHz, measured.point().values()));
            }
        }
    }

    /** Runs a step that itself waits a while for the database. */
    private static boolean isBusy(Runnable step) {
        try {
            step.run();
            return false;
        } catch (StoreException e) {
            if (e.reason() != StoreException.Reason.BUSY) {
                throw e;
            }
            return true;
        }
    }
}
