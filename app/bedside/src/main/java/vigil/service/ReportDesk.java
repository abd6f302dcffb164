package vigil.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.formats.io.AtomicFile;
import vigil.report.SavedReport;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Makes reports that are missing or of an old method, one at a time, however many viewers ask. */
final class ReportDesk implements AutoCloseable {
    private final Store store;
    private final BiConsumer<String, Path> writer;
    private final Consumer<String> log;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "vigil-reports"));
    private final Map<String, CompletableFuture<Path>> underWay = new HashMap<>();

    ReportDesk(Store store, BiConsumer<String, Path> writer, Consumer<String> log) {
        this.store = store;
        this.writer = writer;
        this.log = log;
    }

    synchronized CompletableFuture<Path> reportOn(String id) {
        StoredRecording recording = store.recordings().get(id);
        if (recording.state() == RecordingState.RECORDING) {
            throw new UnusableInputException("This recording is still running. Its report comes when it has ended.");
        }
        Path file = store.reports().ofRecording(recording);
        if (SavedReport.isCurrent(file)) {
            return CompletableFuture.completedFuture(file);
        }
        underWay.values().removeIf(CompletableFuture::isDone);
        return underWay.computeIfAbsent(
                recording.id(), whole -> CompletableFuture.supplyAsync(() -> write(recording, file), worker));
    }

    /** Somebody may have acted on an old report, so it is kept. While no new one can be made it is shown, with its mark. */
    private Path write(StoredRecording recording, Path file) {
        if (!Files.exists(file)) {
            writer.accept(recording.id(), file);
            return file;
        }
        try {
            AtomicFile.writeText(store.reports().replacedOf(recording), SavedReport.read(file));
            writer.accept(recording.id(), file);
        } catch (IOException | FailureException | UnusableInputException e) {
            log.accept("The old report on " + recording.id() + " could not be made anew. " + e.getMessage());
        }
        return file;
    }

    /** Drops what is under way; it is made again when somebody asks. */
    @Override
    public void close() {
        worker.shutdownNow();
    }
}
