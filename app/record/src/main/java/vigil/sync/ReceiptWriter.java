package vigil.sync;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import vigil.store.db.Ids;
import vigil.store.exchange.Change;
import vigil.store.exchange.Outgoing;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Peers;
import vigil.store.exchange.Receipts;
import vigil.sync.bundle.BundleWriter;
import vigil.sync.bundle.Header;
import vigil.sync.stick.Outbox;

/** A hub's writing: for each unit, what the hub holds of it, with the patients, facts, erasures, models and profiles. */
final class ReceiptWriter {
    private final Visit visit;
    private final Outgoing outgoing;
    private final List<Change> clinical;
    private final Map<String, byte[]> supplies;
    private final long edition;
    private final String sharedDigest;

    ReceiptWriter(Visit visit) throws IOException {
        this.visit = visit;
        outgoing = new Outgoing(visit.store());
        clinical = outgoing.clinicalChanges();
        Supplies source = new Supplies(visit.store(), visit.report());
        supplies = source.offered();
        edition = source.edition(supplies);
        sharedDigest = Ids.of(
                edition + " " + Supplies.digest(supplies),
                clinical.stream().map(Change::item).toList().toString());
    }

    /** Every unit gets one, whichever stick brought its recordings, since any stick may reach it first. */
    void write() throws IOException {
        for (Peer unit : new Peers(visit.store()).units()) {
            write(unit);
        }
    }

    private void write(Peer unit) throws IOException {
        Receipts receipts = new Receipts(visit.store(), unit);
        Set<String> items = receipts.items();
        Header header = Header.of(Header.Kind.RECEIPT, visit.self(), unit, receipts.round())
                .withEdition(edition);
        List<Change> own = outgoing.changesFor(unit);
        String subject = header.round() + " " + sharedDigest + " " + items
                + own.stream().map(Change::item).collect(Collectors.joining());
        Outbox outbox = Outbox.open(
                visit.stick(),
                visit.stick().receipts(),
                Outbox.prefix(unit.fingerprint(), visit.self().fingerprint()),
                visit.identity());
        boolean due = outbox.keep(subject).isEmpty();
        outbox.tidy(name -> true);
        if (due) {
            outbox.write(
                    subject,
                    out -> BundleWriter.write(out, visit.identity(), unit, header, bundle -> {
                        items.forEach(bundle::acknowledge);
                        outgoing.rows(clinical, bundle::row);
                        outgoing.rows(own, bundle::row);
                        supplies.forEach(bundle::file);
                    }),
                    name -> {});
            visit.report().count(SyncReport.Count.RECEIPTS_WRITTEN, 1);
        }
        outbox.finish();
    }
}
