package vigil.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import vigil.dsp.UnusableInputException;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Makes missing reports, one at a time, however many viewers ask. */
final class ReportDesk implements AutoCloseable {
    private final Store store;
    private final BiConsumer<String, Path> writer;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "vigil-reports"));
    private final Map<String, CompletableFuture<Path>> underWay = new HashMap<>();

    ReportDesk(Store store, BiConsumer<String, Path> writer) {
        this.store = store;
        this.writer = writer;
    }

    synchronized CompletableFuture<Path> reportOn(String id) {
        StoredRecording recording = store.recordings().get(id);
        if (recording.state() == RecordingState.RECORDING) {
            throw new UnusableInputException("This recording is still running. Its report comes when it has ended.");
        }
        Path file = store.reports().ofRecording(recording);
        if (Files.exists(file)) {
            return CompletableFuture.completedFuture(file);
        }
        underWay.values().removeIf(CompletableFuture::isDone);
        return underWay.computeIfAbsent(
                recording.id(),
                whole -> CompletableFuture.supplyAsync(
                        () -> {
                            writer.accept(whole, file);
                            return file;
                        },
                        worker));
    }

    /** Drops what is under way; it is made again when somebody asks. */
    @Override
    public void close() {
        worker.shutdownNow();
    }
}
