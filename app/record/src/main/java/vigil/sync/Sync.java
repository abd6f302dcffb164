package vigil.sync;

import java.io.IOException;
import java.util.Optional;
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.store.Fact;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.db.RecordKind;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Peers;
import vigil.store.exchange.Receipts;
import vigil.store.exchange.Settings;
import vigil.sync.bundle.Identity;
import vigil.sync.stick.Stick;

/** Does whatever is due between this machine and a stick. */
public final class Sync {
    private final Store store;
    private final long valuesPerPart;

    public Sync(Store store) {
        this(store, Sender.VALUES_PER_PART);
    }

    Sync(Store store, long valuesPerPart) {
        this.store = store;
        this.valuesPerPart = valuesPerPart;
    }

    /** Faults of the stick or its files are in the report; the rest of the work is still done. */
    public SyncReport run(Stick stick, Progress progress) throws IOException {
        Peers peers = new Peers(store);
        if (!peers.isHub() && peers.hub().isEmpty()) {
            throw new UnusableInputException("This machine is not paired. Run 'vigil pair --hub STICK' on the hub, then"
                    + " 'vigil pair STICK' on each unit, then 'vigil pair --hub STICK' on the hub again.");
        }
        return SyncLock.whileHeld(store, () -> {
            SyncReport report = new SyncReport();
            LastSync.begin(store);
            try {
                Identity identity = Identity.load(store.folder());
                Peer self = identity.asPeer(new Settings(store).get(Pairing.NAME_SETTING));
                exchange(new Visit(store, identity, self, stick, report, progress), peers.hub());
            } catch (FailureException | UnusableInputException e) {
                report.problem(String.valueOf(e.getMessage()));
            }
            LastSync.end(store, report);
            warnOfWhatRemains(report);
            return report;
        });
    }

    /** Makes a unit forget its receipts, so that the next sync sends all that it still holds. */
    public void forgetReceipts() throws IOException {
        Peer hub = new Peers(store)
                .hub()
                .orElseThrow(() -> new UnusableInputException("Only a paired unit can send its recordings again."));
        SyncLock.whileHeld(store, () -> {
            new Receipts(store, hub).startNewRound();
            return hub;
        });
    }

    private void exchange(Visit visit, Optional<Peer> hub) {
        try {
            if (hub.isPresent()) {
                new ReceiptReader(visit, hub.get()).read();
                new Sender(visit, hub.get(), valuesPerPart).send();
            } else {
                new Collector(visit).collect();
                store.recover();
                new ReceiptWriter(visit).write();
            }
            visit.report().markFlushed();
        } catch (IOException e) {
            visit.report()
                    .problem("Sync did not finish, because " + Stick.explain(e) + ". Nothing is lost; sync again"
                            + " with this stick or another.");
        }
    }

    private void warnOfWhatRemains(SyncReport report) {
        for (RecordKind kind : store.database().kinds(RecordKind::isRevised)) {
            for (Fact fact : store.facts(kind).conflicts()) {
                report.warn("Conflict: two sides changed " + fact.kind() + " '" + fact.key() + "' of " + kind.subject()
                        + " " + fact.subject() + ". Both versions are kept; enter the right one again to settle it.");
            }
        }
        store.recordings().list().stream()
                .filter(recording -> recording.state() == RecordingState.RECORDING && !recording.synced())
                .forEach(recording -> report.warn("Recording " + recording.id()
                        + " is still running. It goes with the first sync after its end."));
    }
}
