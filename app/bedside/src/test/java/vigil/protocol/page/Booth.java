package vigil.protocol.page;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import vigil.bedside.Bedside;
import vigil.bedside.Protocols;
import vigil.bedside.http.Routes;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;
import vigil.fixtures.Eventually;
import vigil.recorder.Recorder;
import vigil.service.Unit;
import vigil.store.Store;

/** A unit on the emulator in real time, which offers protocols and makes no reports. */
final class Booth implements AutoCloseable {
    static final long SEED = 1;

    final Store store;
    private final Unit unit;
    private final URI uri;
    private final Bedside bedside;

    Booth(Path folder) {
        store = Store.open(folder);
        unit = Unit.open(
                store,
                () -> Devices.open(Profiles.load("emulator-cyton"), OpenOptions.realTime(1)),
                (id, file) -> {},
                line -> {});
        Protocols protocols = new UnitProtocols(unit, SEED, line -> {});
        bedside = Bedside.start(unit, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), protocols, new Ear());
        uri = bedside.uri();
    }

    URI uri() {
        return uri;
    }

    boolean recording() {
        return unit.status().recorder() != null;
    }

    Recorder recorder() {
        Eventually.holds(this::recording);
        return unit.status().recorder();
    }

    /** Those of the only recording, as far as they are stored. */
    List<Event> events() {
        return store.recordings()
                .describe(store.recordings().list().get(0).id())
                .events();
    }

    /** Waits for the recording's end. */
    List<ProtocolEvents.Trial> trials() {
        Eventually.holds(() -> !recording());
        return ProtocolEvents.trials(events());
    }

    void cutConnection() {
        bedside.close();
    }

    @Override
    public void close() {
        bedside.close();
        unit.close();
        store.close();
    }

    /** The page's policy lets the witness load its listener only from the unit. */
    private static final class Ear implements Protocols {
        @Override
        public List<Offer> offers() {
            return List.of();
        }

        @Override
        public void addTo(Routes routes) {
            routes.asset("/ear.js", "/vigil/protocol/ear.js");
        }
    }
}
