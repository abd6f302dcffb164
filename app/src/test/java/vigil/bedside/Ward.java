package vigil.bedside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.drivers.settings.Fault;
import vigil.dsp.Progress;
import vigil.service.RecordingReports;
import vigil.service.Unit;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** A real unit with its store and its page, on an emulator whose faults a test can switch on and off. */
final class Ward implements AutoCloseable {
    final Store store;
    private final List<Fault> faults = new ArrayList<>();
    private final Unit unit;
    private final double speed;
    private final URI uri;
    private Bedside bedside;
    private EmulatedDevice device;

    private Ward(Path folder, double speed) {
        this.speed = speed;
        store = Store.open(folder);
        unit = Unit.open(store, speed == 0 ? null : this::openBoard, this::writeReport, line -> {});
        bedside = Bedside.start(unit, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        uri = bedside.uri();
    }

    static Ward withBoard(Path folder, double speed) {
        return new Ward(folder, speed);
    }

    static Ward hub(Path folder) {
        return new Ward(folder, 0);
    }

    URI uri() {
        return uri;
    }

    /** The fault stays when the unit opens its board anew. */
    synchronized void inject(Fault fault) {
        faults.add(fault);
        if (device != null) {
            device.inject(fault);
        }
    }

    synchronized void mend() {
        faults.clear();
        device.clearFaults();
    }

    void stopPage() {
        bedside.close();
    }

    void restartPage() {
        bedside = Bedside.start(unit, new InetSocketAddress(InetAddress.getLoopbackAddress(), uri.getPort()));
    }

    @Override
    public void close() {
        bedside.close();
        unit.close();
        store.close();
    }

    private synchronized Device openBoard() {
        device = (EmulatedDevice)
                Devices.open(Profiles.load("emulator"), OpenOptions.realTime(1).atSpeed(speed));
        faults.forEach(device::inject);
        return device;
    }

    private void writeReport(String id, Path file) {
        StoredRecording recording = store.recordings().get(id);
        Analysis analysis = new StoredAnalyses(store).compute(recording, AnalysisSettings.STANDARD, Progress.NONE);
        try {
            RecordingReports.of(store, recording, analysis).write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
