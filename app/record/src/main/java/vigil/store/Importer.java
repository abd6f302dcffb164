package vigil.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.store.codec.ChunkCodec;
import vigil.store.codec.FloatBits;
import vigil.store.db.Database;
import vigil.store.db.Ids;

/**
 * Copies a source into the store. It writes in short transactions, so that a running recorder is not held up, to a
 * recording that stays unlisted until the last of them.
 */
final class Importer {
    private static final int VALUES_AT_ONCE = 1 << 20;

    private final Database database;
    private final Recordings recordings;
    private final RecordingSource source;
    private final RecordingInfo info;
    private final int channels;
    private final boolean counts;
    private final MessageDigest digest = Ids.sha256();

    Importer(Database database, Recordings recordings, RecordingSource source) {
        this.database = database;
        this.recordings = recordings;
        this.source = source;
        info = source.info();
        channels = info.channels().size();
        counts = source instanceof CountSource
                && info.channels().stream().allMatch(channel -> channel.calibration() != null);
    }

    Imported run(String patient, String label, String device, Progress progress) {
        RecordingWriter writer = recordings.begin(
                new NewRecording(
                        patient, label, device, info.channels(), info.rateHz(), info.origin(), info.warnings()),
                "arriving",
                counts);
        try (writer) {
            copy(writer, progress);
            String fingerprint = HexFormat.of().formatHex(digest.digest());
            writer.finishWith(() -> publishIfNew(writer.id(), patient, fingerprint));
            return outcome(writer.id(), patient, fingerprint);
        } finally {
            Recovery.run(database);
        }
    }

    private void publishIfNew(String id, String patient, String fingerprint) {
        database.update(
                "UPDATE recording SET state = 'complete', patient = ?3, fingerprint = ?1 WHERE id = ?2 AND NOT EXISTS"
                        + " (SELECT 1 FROM recording WHERE fingerprint = ?1 AND patient = ?3 AND state = 'complete')",
                fingerprint,
                id,
                new Patients(database).add(patient));
    }

    private Imported outcome(String id, String patient, String fingerprint) {
        String same = " FROM recording WHERE fingerprint = ? AND state = 'complete' AND patient";
        String kept = database.first("SELECT id" + same + " = ?", row -> row.text("id"), fingerprint, patient)
                .orElseThrow(() -> new FailureException("Patient " + patient + " was erased during the import."));
        return new Imported(
                recordings.get(kept),
                kept.equals(id),
                database.list(
                        "SELECT DISTINCT patient" + same + " <> ?", row -> row.text("patient"), fingerprint, patient));
    }

    private void copy(RecordingWriter writer, Progress progress) {
        digest.update((info.labels() + " " + info.rateHz() + " " + info.samples()).getBytes(UTF_8));
        long next = 0;
        for (Gap gap : info.gaps()) {
            long end = Math.min(gap.span().end(), info.samples());
            copy(next, Math.min(gap.span().start(), end), writer, progress);
            writer.gap(next, end - next, gap.reason());
            next = Math.max(next, end);
        }
        copy(next, info.samples(), writer, progress);
        for (Event event : info.events()) {
            writer.event(event);
            digest.update((event.onsetSeconds() + " " + event.text()).getBytes(UTF_8));
        }
    }

    private void copy(long from, long to, RecordingWriter writer, Progress progress) {
        int step = Math.max(1, VALUES_AT_ONCE / channels / ChunkCodec.MAX_FRAMES) * ChunkCodec.MAX_FRAMES;
        for (long start = from; start < to; start += step) {
            Span part = new Span(start, Math.min(to, start + step));
            int[] frames = interleave(part);
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + Integer.BYTES * frames.length);
            bytes.putLong(start).asIntBuffer().put(frames);
            digest.update(bytes.array());
            writer.append(start, frames, (int) part.length());
            if (part.end() - writer.committedSamples() >= step) {
                writer.commitPatiently();
            }
            progress.update(part.end(), info.samples());
        }
    }

    private int[] interleave(Span part) {
        int[] frames = new int[channels * (int) part.length()];
        if (counts) {
            int[][] rows = ((CountSource) source).readCounts(part);
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < rows[channel].length; i++) {
                    frames[i * channels + channel] = rows[channel][i];
                }
            }
        } else {
            float[][] rows = source.read(part).data();
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < rows[channel].length; i++) {
                    frames[i * channels + channel] = FloatBits.toInt(rows[channel][i]);
                }
            }
        }
        return frames;
    }
}
