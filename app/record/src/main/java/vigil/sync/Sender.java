package vigil.sync;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import vigil.dsp.signal.Span;
import vigil.store.StoredRecording;
import vigil.store.exchange.Change;
import vigil.store.exchange.KnownBundles;
import vigil.store.exchange.Outgoing;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Receipts;
import vigil.store.signal.Damage;
import vigil.sync.bundle.BundleWriter;
import vigil.sync.bundle.Header;
import vigil.sync.stick.Outbox;
import vigil.sync.stick.Stick;

/** A unit's writing: one bundle for each waiting recording, or several for a long one, and one for other changes. */
final class Sender {
    /** At the codec's worst, 57 bits a value, a part stays under half of FAT32's 4 GiB. */
    static final long VALUES_PER_PART = 1L << 28;

    private final Visit visit;
    private final Peer hub;
    private final long valuesPerPart;
    private final Outgoing outgoing;
    private final KnownBundles written;
    private final Outbox outbox;
    private final long round;
    private long samplesDone;
    private long samplesDue;

    Sender(Visit visit, Peer hub, long valuesPerPart) throws IOException {
        this.visit = visit;
        this.hub = hub;
        this.valuesPerPart = valuesPerPart;
        outgoing = new Outgoing(visit.store());
        written = new KnownBundles(visit.store());
        round = new Receipts(visit.store(), hub).round();
        outbox = Outbox.open(
                visit.stick(),
                visit.stick().bundles(),
                Outbox.prefix(visit.self().fingerprint(), hub.fingerprint()),
                visit.identity());
    }

    void send() throws IOException {
        List<StoredRecording> waiting = outgoing.waitingRecordings();
        List<StoredRecording> missing =
                waiting.stream().filter(recording -> !keepParts(recording)).toList();
        visit.report().count(SyncReport.Count.RECORDINGS_ALREADY_ON_STICK, waiting.size() - missing.size());
        outbox.damaged().forEach(file -> visit.report().warn(file + " was damaged. It is written again if still due."));
        outbox.keep(subject(looseChanges(waiting)));
        // An intact bundle that this database did not write may be the last copy from a card that has died.
        outbox.tidy(written::contains);

        // Changes are small and may hold an erasure, so they go first.
        sendChanges(looseChanges(waiting));
        samplesDue = missing.stream().mapToLong(StoredRecording::samples).sum();
        for (StoredRecording recording : missing) {
            sendRecording(recording);
        }
        outbox.finish();
    }

    /** Those that neither ride in a recording's bundle on the stick, nor will in one that is about to be written. */
    private List<Change> looseChanges(List<StoredRecording> waiting) {
        Set<String> carried = new HashSet<>();
        for (StoredRecording recording : waiting) {
            carried.addAll(outbox.keep(subject(recording, 1))
                    .map(written::items)
                    .orElseGet(() -> items(outgoing.changesOf(recording))));
        }
        return outgoing.waitingChanges(hub).stream()
                .filter(change -> !carried.contains(change.item()))
                .toList();
    }

    private void sendChanges(List<Change> changes) throws IOException {
        if (!changes.isEmpty() && outbox.keep(subject(changes)).isEmpty()) {
            write(
                    subject(changes),
                    header(Header.Kind.CHANGES),
                    List.of(),
                    bundle -> outgoing.rows(changes, bundle::row));
            visit.report().count(SyncReport.Count.CHANGES_WRITTEN, changes.size());
        }
    }

    /** One that does not fit leaves no part behind, and a shorter one after it may still fit. */
    private void sendRecording(StoredRecording recording) throws IOException {
        List<Span> parts = parts(recording);
        try {
            if (parts.size() == 1
                    && outgoing.chunks(recording).bytes() > visit.stick().freeBytes()) {
                throw new IOException("No space left");
            }
            for (int part = 1; part <= parts.size(); part++) {
                if (outbox.keep(subject(recording, part)).isEmpty()) {
                    sendPart(recording, part, parts);
                }
            }
            visit.report().count(SyncReport.Count.RECORDINGS_WRITTEN, 1);
            warnOfDamage(recording);
        } catch (IOException e) {
            visit.report()
                    .problem("Recording " + recording.id() + " was not written, because " + Stick.explain(e)
                            + ". It is safe on this unit, and the next sync tries again.");
            for (int part = 1; part <= parts.size(); part++) {
                outbox.keep(subject(recording, part)).ifPresent(outbox::release);
            }
            outbox.tidy(written::contains);
        }
        samplesDone += recording.samples();
    }

    private void warnOfDamage(StoredRecording recording) {
        if (!Damage.find(outgoing.chunks(recording), visit.store().recordings().describe(recording.id()))
                .isEmpty()) {
            visit.report()
                    .warn("Recording " + recording.id() + " is damaged on this unit, and went without the stretches"
                            + " that 'vigil verify' names. Replace the card.");
        }
    }

    private void sendPart(StoredRecording recording, int part, List<Span> parts) throws IOException {
        List<Change> changes = part == 1 ? outgoing.changesOf(recording) : List.of();
        Header header = header(Header.Kind.RECORDING).withPart(recording.id(), part, parts.size());
        write(subject(recording, part), header, changes, bundle -> {
            if (part == 1) {
                outgoing.rows(recording, bundle::row);
                outgoing.rows(changes, bundle::row);
            }
            outgoing.chunks(recording).eachIntact(parts.get(part - 1), chunk -> {
                bundle.chunk(chunk);
                visit.progress().update(samplesDone + chunk.end(), samplesDue);
            });
        });
    }

    private void write(String subject, Header header, List<Change> riding, Consumer<BundleWriter> content)
            throws IOException {
        outbox.write(
                subject,
                out -> BundleWriter.write(out, visit.identity(), hub, header, content),
                name -> written.add(name, items(riding)));
    }

    /** Returns whether all are on the stick. */
    private boolean keepParts(StoredRecording recording) {
        boolean all = true;
        for (int part = parts(recording).size(); part >= 1; part--) {
            all &= outbox.keep(subject(recording, part)).isPresent();
        }
        return all;
    }

    private List<Span> parts(StoredRecording recording) {
        long step = Math.max(1, valuesPerPart / Math.max(1, outgoing.channels(recording)));
        List<Span> parts = new ArrayList<>();
        for (long start = 0; start == 0 || start < recording.samples(); start += step) {
            parts.add(new Span(start, start + step));
        }
        return parts;
    }

    private Header header(Header.Kind kind) {
        return Header.of(kind, visit.self(), hub, round);
    }

    private String subject(StoredRecording recording, int part) {
        return round + " " + recording.id() + " " + part + "/" + valuesPerPart;
    }

    private String subject(List<Change> changes) {
        return round + " " + items(changes);
    }

    private static List<String> items(List<Change> changes) {
        return changes.stream().map(Change::item).toList();
    }
}
