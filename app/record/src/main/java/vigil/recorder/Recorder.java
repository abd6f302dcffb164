package vigil.recorder;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;
import vigil.dsp.FailureException;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.models.library.ModelLibrary;
import vigil.recorder.buffer.FrameBlock;
import vigil.recorder.live.LiveAnalysis;
import vigil.recorder.live.TrendPoint;
import vigil.store.NewRecording;
import vigil.store.RecordingWriter;
import vigil.store.Store;
import vigil.store.db.Claim;

/** One recording. {@link #run} makes it on the caller's thread; the other methods are for any thread, and never wait. */
public final class Recorder implements AutoCloseable {
    private final Device device;
    private final Plan plan;
    private final ModelLibrary models;
    private final Claim board;
    private final RecordingWriter writer;
    private final Journal journal = new Journal();
    private final Observations observations = new Observations();
    private final Intake intake;
    private final LiveAnalysis live;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<Consumer<FrameBlock>> watchers = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;
    private volatile boolean streaming = true;
    private volatile @Nullable String failure;

    private Recorder(Store store, Device device, Plan plan, Claim board) {
        this.device = device;
        this.plan = plan;
        this.board = board;
        models = new ModelLibrary(store.folder());
        intake = new Intake(device.info(), journal, observations);
        live = new LiveAnalysis(device.info(), this::addToTrend);
        writer = store.recordings().begin(describe(device.info(), plan));
        DeviceInfo.Replay replay = device.info().replay();
        if (replay != null) {
            replay.events().forEach(this::add);
        }
    }

    /** Enters the recording in the store, unless the board is in use or the disk is full. */
    public static Recorder begin(Store store, Device device, Plan plan) {
        UUID identity = UUID.nameUUIDFromBytes(device.info().identity().getBytes(StandardCharsets.UTF_8));
        Claim board = Claim.take(store.folder(), "board-" + identity)
                .orElseThrow(
                        () -> new FailureException(
                                "Board " + device.info().name()
                                        + " is already in use by another recording. Stop that one first; 'vigil recordings' shows it."));
        try {
            return new Recorder(store, device, plan, board);
        } catch (RuntimeException e) {
            board.close();
            throw e;
        }
    }

    /** Returns when the plan's length is reached, a replay ends, a stop is asked for, or storage fails. */
    public Recorded run(BooleanSupplier stopWanted) {
        Storage storage = new Storage(writer, device.info(), intake, journal, watchers);
        CompletableFuture<?> stored = spawn("vigil-storage", () -> store(storage));
        CompletableFuture<?> followed = spawn("vigil-live", this::follow);
        try {
            device.stream(intake, plan.samples(device.info().rateHz()), () -> stopping || stopWanted.getAsBoolean());
        } catch (RuntimeException e) {
            fail(e);
        } finally {
            intake.end();
            streaming = false;
        }
        stored.join();
        followed.join();
        try {
            long end = intake.storageRing().abandoned() ? storage.written() : intake.position();
            storage.finish(end, device.measuredRateHz());
        } catch (RuntimeException e) {
            fail(e);
        }
        close();
        return new Recorded(id(), writer.committedSamples(), failure, List.copyOf(warnings));
    }

    public void stop() {
        stopping = true;
    }

    /** An event ahead of the stream is stored when the stream reaches it, and never if the recording ends before. */
    public void add(Event event) {
        journal.add(event.sample(device.info().rateHz()), new Journal.Marked(event));
    }

    /** Adds an event at the present sample, as staff do. */
    public Event mark(String text) {
        Event event = Event.at(intake.position() / device.info().rateHz(), text);
        mark(event);
        return event;
    }

    /** Adds an event that viewers see too. */
    public void mark(Event event) {
        add(event);
        observations.add(event);
    }

    /** Shows it each block of raw frames on the storage thread, once that is written. It must be quick and keep none. */
    public void watch(Consumer<FrameBlock> watcher) {
        watchers.add(watcher);
    }

    /** False from the board's last frame on, while the rest is being saved. */
    public boolean streaming() {
        return streaming;
    }

    public String id() {
        return writer.id();
    }

    public Plan plan() {
        return plan;
    }

    /** For its description and its clock; only the recorder streams from it. */
    public Device device() {
        return device;
    }

    public LiveAnalysis live() {
        return live;
    }

    public Observations observations() {
        return observations;
    }

    public Counters counters() {
        return intake.counters(writer.committedSamples());
    }

    /** Frees the board. A recording that has not run to its end counts as interrupted. */
    @Override
    public void close() {
        writer.close();
        board.close();
    }

    private void store(Storage storage) {
        try {
            storage.follow();
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e);
            intake.storageRing().abandon();
        }
    }

    private void follow() {
        try {
            live.follow(intake.liveRing(), () -> models.open(plan.patient()));
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            warnings.add("The live traces and trend stopped (" + e + "). The recording itself went on.");
        }
    }

    private void addToTrend(TrendPoint point) {
        observations.add(point);
        journal.add(point.sample(), new Journal.Measured(point));
    }

    private synchronized void fail(Throwable cause) {
        stopping = true;
        if (failure == null) {
            failure = cause instanceof FailureException ? cause.getMessage() : "Vigil hit a fault (" + cause + ").";
        }
    }

    private static CompletableFuture<Void> spawn(String name, Runnable task) {
        return CompletableFuture.runAsync(task, runnable -> new Thread(runnable, name).start());
    }

    private static NewRecording describe(DeviceInfo device, Plan plan) {
        LocalDateTime start = Objects.requireNonNullElse(plan.start(), LocalDateTime.now(ZoneId.systemDefault()));
        Origin origin = device.origin();
        return new NewRecording(
                plan.patient(),
                plan.label(),
                device.description(),
                device.channels(),
                device.rateHz(),
                new Origin(
                        origin.simulated(),
                        origin.mainsHz(),
                        origin.reference(),
                        start.truncatedTo(ChronoUnit.SECONDS)),
                device.warnings());
    }
}
