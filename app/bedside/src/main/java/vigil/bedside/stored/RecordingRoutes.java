package vigil.bedside.stored;

import static vigil.json.Json.object;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.bedside.wire.Wire;
import vigil.build.Failures;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingInfo;
import vigil.report.SavedReport;
import vigil.service.Unit;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.sync.SyncStatus;

/** Stored recordings, their signal and their reports. A request names a recording; only the store names a file. */
public final class RecordingRoutes implements AutoCloseable {
    private static final double LONGEST_PAGE_SECONDS = 30;
    private static final double LATEST_SECONDS = 1e9;
    /** A long analysis must not hold one of a browser's few connections; the caller asks again. */
    private static final long REPORT_WAIT_SECONDS = 2;

    private final Unit unit;
    private final Store store;
    private final StoredSignal signal;

    public RecordingRoutes(Unit unit) {
        this.unit = unit;
        store = unit.store();
        signal = new StoredSignal(store.recordings());
    }

    public void addTo(Routes routes) {
        routes.get("/api/recordings", this::list)
                .get("/api/recording", request -> describe(named(request)))
                .get("/api/recording/signal", this::page)
                .get("/api/recording/analysis", request -> analysis(named(request)))
                .get(
                        "/api/sync",
                        request -> Response.json(SyncStatus.read(store).toJson()))
                .post("/api/report", request -> prepareReport(named(request)))
                .get("/report", request -> report(named(request)));
    }

    @Override
    public void close() {
        signal.close();
    }

    private StoredRecording named(Request request) {
        return store.recordings()
                .find(request.text("recording"))
                .orElseThrow(() -> new Refusal(404, "There is no such recording here."));
    }

    private Response list(Request request) {
        List<StoredRecording> found = new ArrayList<>(request.optionalText("patient")
                .map(store.recordings()::ofPatient)
                .orElseGet(store.recordings()::list));
        Collections.reverse(found);
        return Response.json(found.stream().map(StoredRecording::toJson).toList());
    }

    private Response describe(StoredRecording recording) {
        RecordingInfo info = signal.info(recording);
        return Response.json(object().withAll(recording.toJson())
                .withEach("channels", StoredSignal.drawn(info), Wire::channel)
                .withEach("events", info.events(), Wire::event)
                .withEach(
                        "gaps",
                        info.gaps(),
                        gap -> object(
                                "onset_s", gap.span().start() / info.rateHz(),
                                "duration_s", gap.span().length() / info.rateHz(),
                                "reason", gap.reason())));
    }

    private Response page(Request request) {
        return Response.json(signal.page(
                named(request),
                request.number("from_s", 0, LATEST_SECONDS),
                request.number("seconds", 1, LONGEST_PAGE_SECONDS)));
    }

    private Response analysis(StoredRecording recording) {
        return new StoredAnalyses(store)
                .latestOrOld(recording, AnalysisSettings.STANDARD)
                .map(result -> Response.json(StoredAnalyses.shown(result)))
                .orElseThrow(
                        () -> new Refusal(404, "This recording has not been analysed with the standard settings."));
    }

    private Response prepareReport(StoredRecording recording) {
        return Response.json(Map.of("ready", isReady(recording), "report", "/report?recording=" + recording.id()));
    }

    private boolean isReady(StoredRecording recording) {
        try {
            unit.reportOn(recording.id()).get(REPORT_WAIT_SECONDS, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnusableInputException unusable) {
                throw unusable;
            }
            String why = Failures.describe(Objects.requireNonNullElse(e.getCause(), e), "Please report it.");
            throw new FailureException("The recording is safe, but its analysis failed: " + why, e);
        }
    }

    private Response report(StoredRecording recording) {
        try {
            return Response.report(SavedReport.read(store.reports().ofRecording(recording)));
        } catch (IOException e) {
            throw new Refusal(404, "This recording has no report yet. Open it from the list of recordings.");
        }
    }
}
