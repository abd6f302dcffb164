package vigil.bedside.live;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import vigil.recorder.Recorder;
import vigil.service.Unit;

/** Keeps the running recording's spectrogram up to date, so that it is whole for a viewer who comes late. */
final class Spectrograms implements AutoCloseable {
    private static final long ROUND_MILLIS = 500;

    private final Unit unit;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Spectrograms::daemon);
    private String recording = "";
    private @Nullable Spectrogram current;

    Spectrograms(Unit unit) {
        this.unit = unit;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // shutting the timer down ends the rounds
    void start() {
        timer.scheduleWithFixedDelay(this::catchUp, 0, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }

    synchronized Spectrogram of(Recorder recorder) {
        if (current == null || !recording.equals(recorder.id())) {
            recording = recorder.id();
            current = new Spectrogram(recorder.live().signal());
        }
        return current;
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private void catchUp() {
        Recorder recorder = unit.status().recorder();
        if (recorder != null) {
            of(recorder).catchUp(recorder.live().quality().channels());
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "vigil-spectrogram");
        thread.setDaemon(true);
        return thread;
    }
}
