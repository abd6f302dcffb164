package vigil.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import vigil.drivers.Device;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;
import vigil.store.Store;

/** A recording that runs on threads of its own, and is saved as it goes. Any thread may call its methods. */
public final class Acquisition implements AutoCloseable {
    private final Recorder recorder;
    private final CompletableFuture<RecordingResult> result;

    /** Closes the device at the end. */
    Acquisition(Store store, Device device, Plan plan) {
        recorder = Recorder.begin(store, device, plan);
        result = CompletableFuture.supplyAsync(() -> run(store, device), task -> {
            Thread reader = new Thread(task, "vigil-reader");
            reader.setDaemon(false); // the end of a program must not cut a recording
            reader.start();
        });
    }

    /** The recording's id. */
    public String id() {
        return recorder.id();
    }

    /** How much has come from the board so far. */
    public double seconds() {
        return recorder.counters().samples() / recorder.device().info().rateHz();
    }

    /** False once it has ended and is saved. */
    public boolean isRunning() {
        return !result.isDone();
    }

    /** Stores an event at the present sample. It is refused once the board has stopped. */
    public Event mark(String text) {
        if (!recorder.streaming()) {
            throw VigilException.unusable("The recording has ended, so '" + text + "' was not stored.");
        }
        return new Event(recorder.mark(text));
    }

    /** Waits for the end of the plan or of a replay, or for a stop by another thread. */
    public RecordingResult await() {
        return VigilException.from(() -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        });
    }

    /** Ends it now, and waits until all is saved. */
    public RecordingResult stop() {
        recorder.stop();
        return await();
    }

    /** As {@link #stop}. Closing twice does no harm. */
    @Override
    public void close() {
        stop();
    }

    /** What went wrong is left for {@link #await} to say, so that the other recordings are ended too. */
    void stopAndWait() {
        recorder.stop();
        result.handle((ended, failure) -> true).join();
    }

    private RecordingResult run(Store store, Device device) {
        try (device;
                recorder) {
            return new RecordingResult(recorder.run(() -> false), store);
        }
    }
}
