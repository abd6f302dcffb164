package vigil.bedside.live;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vigil.bedside.http.EventStream;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.bedside.wire.Wire;
import vigil.json.Json;
import vigil.recorder.Recorder;
import vigil.recorder.live.RecentSignal;
import vigil.recorder.live.TrendPoint;
import vigil.service.Unit;

/** What a viewer can watch, and the controls beside it. */
public final class LiveRoutes implements AutoCloseable {
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_PER_STATUS = 3;

    private final Unit unit;
    private final Spectrograms spectrograms;

    public LiveRoutes(Unit unit) {
        this.unit = unit;
        spectrograms = new Spectrograms(unit);
    }

    public void addTo(Routes routes) {
        Controls controls = new Controls(unit);
        routes.get("/api/status", request -> Response.json(StatusJson.of(unit)))
                .events("/api/live", (request, viewer) -> feed(viewer))
                .get(
                        "/api/spectrum",
                        request -> Response.json(
                                spectrograms.of(controls.running()).recent()))
                .get(
                        "/api/spectrogram",
                        request -> Response.json(
                                spectrograms.of(controls.running()).history()))
                .get("/api/trend", request -> Response.json(trend(controls.running())))
                .post("/api/electrodes", request -> controls.watchElectrodes())
                .post("/api/start", controls::start)
                .post("/api/mark", controls::mark)
                .post("/api/stop", controls::stop);
    }

    /** Begins the work that goes on with no viewer. */
    public void start() {
        spectrograms.start();
    }

    @Override
    public void close() {
        spectrograms.close();
    }

    /** Each viewer has a thread and a cursor of its own, and nothing queues for one that is slow. */
    private void feed(EventStream viewer) throws IOException, InterruptedException {
        String followed = "";
        long cursor = 0;
        for (long tick = 0; ; tick++) {
            Recorder recorder = unit.status().recorder();
            if (recorder != null) {
                RecentSignal.Excerpt fresh =
                        recorder.live().signal().since(recorder.id().equals(followed) ? cursor : 0);
                followed = recorder.id();
                cursor = fresh.end();
                if (fresh.signal().samples() > 0) {
                    viewer.send("signal", Wire.signal(followed, fresh.start(), fresh.signal()));
                }
            }
            if (tick % TICKS_PER_STATUS == 0) {
                viewer.send("status", StatusJson.of(unit));
            }
            Thread.sleep(TICK_MILLIS);
        }
    }

    private static Map<String, @Nullable Object> trend(Recorder recorder) {
        List<TrendPoint> points = recorder.observations().trendAfter(0);
        double rateHz = recorder.device().info().rateHz();
        Map<String, double[]> values = new TreeMap<>();
        points.stream()
                .flatMap(point -> point.values().keySet().stream())
                .distinct()
                .forEach(name -> values.put(
                        name,
                        points.stream()
                                .mapToDouble(point -> point.values().getOrDefault(name, Double.NaN))
                                .toArray()));
        return Json.object(
                "seconds", points.stream().map(point -> point.sample() / rateHz).toList(), "values", values);
    }
}
