package vigil.sync;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.json.Json;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.exchange.Outgoing;
import vigil.store.exchange.Peer;
import vigil.store.exchange.Peers;

/**
 * Where sync stands, as any process can read it.
 *
 * @param waitingRecordings those that have ended and that the hub has not acknowledged
 * @param waitingBytes the room that their signal takes on a stick
 * @param waitingChanges results, events, patients, facts and erasures that the hub has not acknowledged
 * @param last null before the first sync and while one is running
 */
public record SyncStatus(
        Role role,
        int waitingRecordings,
        long waitingBytes,
        int waitingChanges,
        boolean running,
        @Nullable LastSync last) {
    /** What this machine is. */
    public enum Role {
        UNPAIRED,
        UNIT,
        HUB
    }

    public static SyncStatus read(Store store) {
        Peers peers = new Peers(store);
        Optional<Peer> hub = peers.hub();
        Outgoing outgoing = new Outgoing(store);
        List<StoredRecording> waiting = outgoing.waitingRecordings();
        // Asked on both sides of the read, so that a sync that starts or ends meanwhile is not taken for a killed one.
        boolean running = SyncLock.isHeld(store);
        Optional<LastSync> last = LastSync.read(store);
        running |= SyncLock.isHeld(store);
        return new SyncStatus(
                peers.isHub() ? Role.HUB : hub.isPresent() ? Role.UNIT : Role.UNPAIRED,
                waiting.size(),
                waiting.stream()
                        .mapToLong(recording -> outgoing.chunks(recording).bytes())
                        .sum(),
                hub.map(peer -> outgoing.waitingChanges(peer).size()).orElse(0),
                running,
                running ? null : last.orElse(null));
    }

    public Map<String, Object> toJson() {
        return Json.object()
                .with("role", role.name().toLowerCase(Locale.ROOT))
                .with("waiting_recordings", waitingRecordings)
                .with("waiting_bytes", waitingBytes)
                .with("waiting_changes", waitingChanges)
                .with("running", running)
                .withUnlessNull("last", last == null ? null : last.toJson());
    }
}
