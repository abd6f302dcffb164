package vigil.bedside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Listed;
import vigil.analysis.StoredAnalyses;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;
import vigil.drivers.settings.Fault;
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Signals;
import vigil.protocol.page.UnitProtocols;
import vigil.service.RecordingReports;
import vigil.service.Unit;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** A real unit with its store and its page, on an emulator whose faults a test can switch on and off. */
final class Ward implements AutoCloseable {
    static final String UNPLUGGED = "The board does not answer.";
    static final double ALPHA_UV = 20;

    final Store store;
    private final List<Fault> faults = new ArrayList<>();
    private final Object reporting = new Object();
    private final Unit unit;
    private final double speed;
    private final Path replay;
    private final URI uri;
    private Bedside bedside;
    private EmulatedDevice device;
    private volatile boolean unplugged;
    private volatile RuntimeException reportProblem;
    private boolean closed;

    private Ward(Path folder, double speed, int port, Path replay) {
        this.speed = speed;
        this.replay = replay;
        store = Store.open(folder);
        unit = Unit.open(store, speed == 0 ? null : this::openBoard, this::reportUnlessClosed, line -> {});
        bedside = serve(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        uri = bedside.uri();
    }

    static Ward withBoard(Path folder, double speed) {
        return new Ward(folder, speed, 0, null);
    }

    static Ward replaying(Path folder, double speed, Path file) {
        return new Ward(folder, speed, 0, file);
    }

    static Ward hub(Path folder) {
        return new Ward(folder, 0, 0, null);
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

    void failReports(RuntimeException problem) {
        reportProblem = problem;
    }

    void unplug() {
        unplugged = true;
    }

    /** 40 s of a 10 Hz sine, on an offset as large as an electrode's, with a jolt at 30 s. */
    StoredRecording importAlpha(String patient, String label) {
        double[] offset = new double[40 * 250];
        Arrays.fill(offset, 20_000);
        Arrays.fill(offset, 30 * 250 + 100, 30 * 250 + 150, 20_600);
        float[] row = Signals.sum(Signals.sine(ALPHA_UV, 10, 250, offset.length), offset);
        Recording signal = Recording.ofEeg(List.of("O1", "O2"), 250, new float[][] {row, row}, Origin.SIMULATED);
        store.recordings().importFrom(signal, patient, label, "sine", Progress.NONE);
        return store.recordings().ofPatient(patient).get(0);
    }

    /** Stores a result and a report for it in which those stretches are listed. */
    void list(StoredRecording recording, ReviewItem... review) throws IOException {
        StoredAnalyses analyses = new StoredAnalyses(store);
        try (RecordingSource source = store.recordings().open(recording.id())) {
            Analysis analysis = Listed.in(
                    analyses.analyze(recording, AnalysisSettings.STANDARD, Progress.NONE), source, List.of(review));
            analyses.save(recording, analysis);
            RecordingReports.of(store, recording, analysis)
                    .write(store.reports().ofRecording(recording));
        }
    }

    /** Ends the service, and starts another at the same address. */
    Ward restarted() {
        close();
        return new Ward(store.folder(), speed, uri.getPort(), replay);
    }

    void stopPage() {
        bedside.close();
    }

    void restartPage() {
        bedside = serve(new InetSocketAddress(InetAddress.getLoopbackAddress(), uri.getPort()));
    }

    /** Listens on every address at the same port, and returns the token that this takes. */
    String reopenToTheNetwork() throws IOException {
        bedside.close();
        bedside = serve(new InetSocketAddress(uri.getPort()));
        return Files.readString(store.folder().resolve("page-token")).strip();
    }

    @Override
    public void close() {
        bedside.close();
        unit.close();
        synchronized (reporting) { // a report under way must not outlive its folder
            closed = true;
            store.close();
        }
    }

    private Bedside serve(InetSocketAddress address) {
        return Bedside.start(unit, address, new UnitProtocols(unit, 1, line -> {}));
    }

    private synchronized Device openBoard() {
        if (unplugged) {
            throw new FailureException(UNPLUGGED);
        }
        device = (EmulatedDevice) Devices.open(Profiles.load("emulator"), new OpenOptions(null, replay, speed, 1));
        faults.forEach(device::inject);
        return device;
    }

    private void reportUnlessClosed(String id, Path file) {
        synchronized (reporting) {
            if (!closed) {
                writeReport(id, file);
            }
        }
    }

    private void writeReport(String id, Path file) {
        if (reportProblem != null) {
            throw reportProblem;
        }
        StoredRecording recording = store.recordings().get(id);
        Analysis analysis = new StoredAnalyses(store).compute(recording, AnalysisSettings.STANDARD, Progress.NONE);
        try {
            RecordingReports.of(store, recording, analysis).write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
