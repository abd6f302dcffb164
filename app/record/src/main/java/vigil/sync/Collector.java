package vigil.sync;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vigil.store.exchange.Arrival;
import vigil.store.exchange.Incoming;
import vigil.store.exchange.KnownBundles;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Peers;
import vigil.store.exchange.Receipts;
import vigil.sync.bundle.BadBundleException;
import vigil.sync.bundle.BundleReader;
import vigil.sync.bundle.Entry;
import vigil.sync.bundle.Header;
import vigil.sync.stick.Outbox;
import vigil.sync.stick.Stick;

/** A hub's reading: checks every bundle on the stick, and imports those that pass. */
final class Collector {
    private static final String SEND_AGAIN = "Sync the stick on its unit, which writes it again.";

    private final Visit visit;
    private final Peers peers;
    private final KnownBundles imported;
    private long bytesDone;
    private long bytesDue;

    /** A file whose header is signed by a paired unit. */
    private record Found(Path file, Header header) {}

    Collector(Visit visit) {
        this.visit = visit;
        peers = new Peers(visit.store());
        imported = new KnownBundles(visit.store());
    }

    void collect() throws IOException {
        Map<String, List<Found>> recordings = new LinkedHashMap<>();
        List<Found> changes = new ArrayList<>();
        for (Found found : survey()) {
            Header header = found.header();
            if (header.kind() == Header.Kind.RECORDING) {
                String whole = header.from().fingerprint() + " " + header.recording() + " " + header.parts();
                recordings.computeIfAbsent(whole, key -> new ArrayList<>()).add(found);
            } else {
                changes.add(found);
            }
        }
        recordings.values().forEach(this::importCopies);
        changes.forEach(found -> visit.tryReading(found.file(), SEND_AGAIN, () -> importChanges(found)));
    }

    private List<Found> survey() throws IOException {
        List<Found> found = new ArrayList<>();
        for (Path file : Stick.files(visit.stick().bundles(), "", Outbox.SUFFIX)) {
            if (!imported.contains(stamp(file))) {
                visit.tryReading(file, SEND_AGAIN, () -> {
                    try (BundleReader bundle = BundleReader.open(file, visit.identity())) {
                        if (isPaired(file, bundle.header().from())) {
                            found.add(new Found(file, bundle.header()));
                            bytesDue += file.toFile().length();
                        }
                    }
                });
            }
        }
        return found;
    }

    private boolean isPaired(Path file, Peer unit) {
        Predicate<Peer> same = known -> known.fingerprint().equals(unit.fingerprint());
        if (peers.units().stream().anyMatch(same)) {
            return true;
        }
        visit.report()
                .problem(file + " comes from " + unit.title()
                        + (peers.revokedUnits().stream().anyMatch(same)
                                ? ", which was revoked. Nothing of it was imported. Delete it from the stick."
                                : ", which is not paired with this hub. Nothing of it was imported. If the unit is yours, accept"
                                        + " it with 'vigil pair --hub STICK'."));
        return false;
    }

    /** Files may have been copied between sticks, so a part can be there twice, and a damaged copy beside a good one. */
    private void importCopies(List<Found> files) {
        Header header = files.get(0).header();
        List<Found> unread = new ArrayList<>(files);
        while (true) {
            Map<Integer, Found> parts = new TreeMap<>();
            unread.forEach(found -> parts.putIfAbsent(found.header().part(), found));
            if (parts.size() < header.parts() || parts.isEmpty()) {
                break;
            }
            unread.removeAll(importRecording(List.copyOf(parts.values())));
        }
        if (!unread.isEmpty()
                && visit.store().recordings().find(header.recording()).isEmpty()) {
            visit.report()
                    .problem(unread.get(0).file() + " is one of " + header.parts() + " parts, and not all are"
                            + " usable. Nothing of the recording was imported. " + SEND_AGAIN);
        }
    }

    /** Returns the files that need no further try: all of them, or the one at fault. */
    private List<Found> importRecording(List<Found> parts) {
        Found first = parts.get(0);
        if (!Arrival.isId(first.header().recording())) {
            visit.report().problem(first.file() + " names no valid recording. Nothing of it was imported.");
            return parts;
        }
        try (Arrival arrival =
                new Arrival(visit.store(), first.header().from(), first.header().recording())) {
            for (Found part : parts) {
                if (!visit.tryReading(part.file(), SEND_AGAIN, () -> read(part, entry -> stage(entry, arrival)))) {
                    return List.of(part);
                }
            }
            visit.tryReading(first.file(), SEND_AGAIN, () -> visit.store().atomically(() -> publish(arrival, parts)));
            return parts;
        }
    }

    private void stage(Entry entry, Arrival arrival) {
        arrival.addRows(visit.rows(entry));
        arrival.addChunks(entry.chunks());
    }

    private void publish(Arrival arrival, List<Found> parts) {
        Arrival.Outcome outcome = arrival.publish();
        parts.forEach(part -> imported.add(stamp(part.file()), List.of()));
        noteRound(parts.get(0).header());
        visit.report().count(SyncReport.Count.RECORDINGS_IMPORTED, outcome == Arrival.Outcome.ADDED ? 1 : 0);
        if (outcome == Arrival.Outcome.PATIENT_ERASED) {
            visit.report()
                    .warn(parts.get(0).file() + " holds a recording of an erased patient, so it was left out. The"
                            + " unit erases it when the stick returns.");
        }
    }

    private void importChanges(Found found) {
        if (found.header().kind() != Header.Kind.CHANGES) {
            throw new BadBundleException("is not a unit's bundle");
        }
        int added = new Incoming(visit.store(), found.header().from()).merge(merge -> {
            read(found, entry -> visit.rows(entry).forEach(merge));
            noteRound(found.header());
        });
        visit.report().count(SyncReport.Count.CHANGES_IMPORTED, added);
    }

    private void read(Found found, Consumer<Entry> action) {
        try (BundleReader bundle = BundleReader.open(found.file(), visit.identity())) {
            if (!bundle.header().equals(found.header())) {
                throw new BadBundleException("changed while it was being read");
            }
            bundle.forEach(entry -> {
                action.accept(entry);
                visit.progress().update(bytesDone + bundle.position(), bytesDue);
            });
            bytesDone += bundle.position();
        }
    }

    private void noteRound(Header header) {
        new Receipts(visit.store(), header.from()).reachRound(header.round());
    }

    /** A bundle stays on the stick until its unit has the receipt. This spares the hub from reading it each time. */
    private static String stamp(Path file) {
        return Stick.name(file) + " " + file.toFile().length() + " "
                + file.toFile().lastModified();
    }
}
