package vigil.sync;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vigil.store.StoredRecording;
import vigil.store.exchange.Change;
import vigil.store.exchange.Incoming;
import vigil.store.exchange.Outgoing;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Receipts;
import vigil.store.exchange.TableRow;
import vigil.sync.bundle.BadBundleException;
import vigil.sync.bundle.BundleReader;
import vigil.sync.bundle.Entry;
import vigil.sync.bundle.Header;
import vigil.sync.stick.Outbox;
import vigil.sync.stick.Stick;

/** A unit's reading: takes in what its hub has left for it. */
final class ReceiptReader {
    private final Visit visit;
    private final Peer hub;
    private final Receipts receipts;
    private final Outgoing outgoing;

    ReceiptReader(Visit visit, Peer hub) {
        this.visit = visit;
        this.hub = hub;
        receipts = new Receipts(visit.store(), hub);
        outgoing = new Outgoing(visit.store());
    }

    void read() throws IOException {
        String prefix = Outbox.prefix(visit.self().fingerprint(), hub.fingerprint());
        for (Path file : Stick.files(visit.stick().receipts(), prefix, Outbox.SUFFIX)) {
            visit.tryReading(file, "Sync the stick on the hub, which writes it again.", () -> read(file));
        }
    }

    /** It is read to its end first, so that a slow stick does not keep the database from a running recorder. */
    private void read(Path file) {
        List<Entry> entries = new ArrayList<>();
        Header header;
        try (BundleReader bundle = BundleReader.open(file, visit.identity())) {
            header = bundle.header();
            if (header.kind() != Header.Kind.RECEIPT
                    || !header.from().fingerprint().equals(hub.fingerprint())) {
                throw new BadBundleException("is not a receipt signed by this unit's hub");
            }
            bundle.forEach(entries::add);
        }
        if (header.round() < receipts.round()) {
            return;
        }
        List<TableRow> news = newRows(entries);
        int added = new Incoming(visit.store(), hub).merge(merge -> {
            news.forEach(merge);
            receipts.reachRound(header.round());
            acknowledge(entries);
        });
        visit.report().count(SyncReport.Count.CHANGES_IMPORTED, added);
        visit.store().recover();
        if (header.edition() >= receipts.edition()) { // else an old stick would bring back old models
            receipts.reachEdition(header.edition());
            new Supplies(visit.store(), visit.report()).adopt(entries);
        }
    }

    /** Every receipt repeats all of the hub's patients and facts, and nearly all are here already. */
    private List<TableRow> newRows(List<Entry> entries) {
        Set<String> shared = receipts.items();
        return entries.stream()
                .flatMap(entry -> visit.rows(entry).stream())
                .filter(row -> !shared.contains(row.item()))
                .toList();
    }

    private void acknowledge(List<Entry> entries) {
        Set<String> named = new HashSet<>();
        entries.forEach(entry -> named.addAll(entry.acknowledged()));
        List<String> recordings = outgoing.waitingRecordings().stream()
                .map(StoredRecording::id)
                .filter(named::contains)
                .toList();
        recordings.forEach(receipts::add);
        outgoing.waitingChanges(hub).stream()
                .map(Change::item)
                .filter(named::contains)
                .forEach(receipts::add);
        visit.report().count(SyncReport.Count.RECORDINGS_ACKNOWLEDGED, recordings.size());
    }
}
