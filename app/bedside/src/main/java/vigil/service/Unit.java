package vigil.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vigil.drivers.Device;
import vigil.drivers.ElectrodeReading;
import vigil.dsp.UnusableInputException;
import vigil.recorder.Plan;
import vigil.recorder.Recorded;
import vigil.recorder.Recorder;
import vigil.service.UnitStatus.Finished;
import vigil.service.UnitStatus.Phase;
import vigil.store.Space;
import vigil.store.Store;

/** What the service does with its board. A thread of its own does the work, so no caller ever waits for hardware. */
public final class Unit implements AutoCloseable {
    /** A viewer renews its wish to see the electrodes; the measuring current stops soon after the last one has left. */
    private static final long CHECK_LEASE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final double CHECK_SECONDS = 1;

    private final Store store;
    private final @Nullable Board board;
    private final ReportDesk reports;
    private final Consumer<String> log;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Thread worker = new Thread(this::work, "vigil-reader");
    private @Nullable Order order;
    private @Nullable Recorder recorder;
    private @Nullable Finished last;
    private @Nullable String startProblem;
    private List<ElectrodeReading> electrodes = List.of();
    private long electrodesNanos;
    private volatile long checkUntilNanos = System.nanoTime();
    private volatile boolean stopWanted;
    private volatile boolean closing;

    private record Order(Plan plan, Consumer<Recorder> onBegin) {}

    private Unit(Store store, @Nullable Board board, BiConsumer<String, Path> reportWriter, Consumer<String> log) {
        this.store = store;
        this.board = board;
        this.log = log;
        reports = new ReportDesk(store, reportWriter, log);
    }

    /**
     * Puts a unit to work.
     *
     * @param opener gives a newly opened board each time; null on a hub
     * @param reportWriter analyses the recording with that id and writes its report to that file
     */
    public static Unit open(
            Store store,
            @Nullable Supplier<Device> opener,
            BiConsumer<String, Path> reportWriter,
            Consumer<String> log) {
        Unit unit = new Unit(store, opener == null ? null : new Board(opener, log), reportWriter, log);
        unit.worker.start();
        return unit;
    }

    public Store store() {
        return store;
    }

    public boolean hasBoard() {
        return board != null;
    }

    /**
     * Returns false, and starts nothing, while another recording is starting or running. If the board then fails to
     * start, the status has the problem.
     *
     * @param onBegin runs before the first frame, as to add a protocol's events
     */
    public boolean start(Plan plan, Consumer<Recorder> onBegin) {
        if (board == null) {
            throw new UnusableInputException("This Vigil has no board. Start it with --device.");
        }
        if (store.patients().isErased(plan.patient())) {
            store.patients().get(plan.patient()); // says so
        }
        Space.requireRoom(store.folder());
        synchronized (this) {
            if (order != null) {
                return false;
            }
            stopWanted = false;
            startProblem = null;
            order = new Order(plan, onBegin);
        }
        LockSupport.unpark(worker);
        return true;
    }

    public void stop() {
        stopWanted = true;
    }

    /** Keeps the electrodes being measured for the next few seconds, unless a recording runs. */
    public void watchElectrodes() {
        boolean idle = !checking();
        checkUntilNanos = System.nanoTime() + CHECK_LEASE_NANOS;
        if (idle) {
            LockSupport.unpark(worker);
        }
    }

    /** The report's file, which is made if it is missing. */
    public CompletableFuture<Path> reportOn(String recordingId) {
        return reports.reportOn(recordingId);
    }

    public synchronized UnitStatus status() {
        return new UnitStatus(
                phase(),
                board == null ? null : board.info(),
                board == null ? null : board.problem(),
                startProblem,
                recorder,
                electrodes,
                (System.nanoTime() - electrodesNanos) / 1e9,
                last);
    }

    /** False once its thread has died of a fault, which only a restart mends. */
    public boolean alive() {
        return !ended.isCompletedExceptionally();
    }

    /** Ends a running recording cleanly. */
    @Override
    public void close() {
        closing = true;
        LockSupport.unpark(worker);
        try {
            ended.join();
        } finally {
            reports.close();
        }
    }

    private Phase phase() {
        if (order != null) {
            return recorder == null ? Phase.STARTING : Phase.RECORDING;
        } else if (board != null && checking()) {
            return Phase.CHECKING;
        }
        return last != null && !last.reportReady() && last.reportProblem() == null ? Phase.ANALYSING : Phase.IDLE;
    }

    private boolean checking() {
        return checkUntilNanos - System.nanoTime() > 0;
    }

    private void work() {
        try {
            while (board != null && !closing) {
                step(board);
            }
            if (board != null) {
                board.release();
            }
            ended.complete(null);
        } catch (RuntimeException | Error e) {
            ended.completeExceptionally(e);
        }
    }

    private void step(Board own) {
        Order next = nextOrder();
        if (next != null) {
            boolean started = own.use(device -> record(device, next));
            own.release();
            synchronized (this) {
                startProblem = started ? null : own.problem();
                order = null;
                recorder = null;
            }
        } else if (checking()) {
            long begun = System.nanoTime();
            boolean measured = own.use(device -> show(device.measureElectrodes(CHECK_SECONDS)));
            if (!measured) {
                show(List.of());
            }
            // An emulator at full speed would otherwise spin.
            LockSupport.parkNanos((measured ? RETRY_NANOS / 4 : RETRY_NANOS) - (System.nanoTime() - begun));
        } else {
            show(List.of());
            if (own.info() == null || own.problem() != null) {
                own.use(device -> {});
            }
            own.release();
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    private synchronized @Nullable Order nextOrder() {
        return order;
    }

    private synchronized void show(List<ElectrodeReading> readings) {
        electrodes = readings;
        electrodesNanos = System.nanoTime();
    }

    private void record(Device device, Order wanted) {
        try (Recorder running = Recorder.begin(store, device, wanted.plan())) {
            wanted.onBegin().accept(running);
            synchronized (this) {
                recorder = running;
                electrodes = List.of();
            }
            log.accept("Recording " + running.id() + " started.");
            Recorded recorded = running.run(() -> stopWanted || closing);
            recorded.warnings().forEach(log);
            log.accept("Recording " + recorded.id() + " ended. " + Objects.toString(recorded.failure(), ""));
            finish(new Finished(recorded.id(), wanted.plan().patient(), recorded.failure(), false, null));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // its outcome goes into the status
    private synchronized void finish(Finished finished) {
        last = finished;
        if (!closing) {
            reports.reportOn(finished.id()).whenComplete((file, error) -> reported(finished, error));
        }
    }

    private synchronized void reported(Finished finished, @Nullable Throwable error) {
        if (finished.equals(last)) {
            String problem = error == null
                    ? null
                    : String.valueOf(
                            Objects.requireNonNullElse(error.getCause(), error).getMessage());
            last = new Finished(finished.id(), finished.patient(), finished.failure(), error == null, problem);
        }
    }
}
