package vigil.protocol.page;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.bedside.http.Response;
import vigil.bedside.http.Routes;
import vigil.drivers.toml.Section;
import vigil.json.Json;
import vigil.protocol.run.Mishap;
import vigil.protocol.run.Presentation;
import vigil.recorder.Recorder;

/** The stimulus page and its routes. The page gives every time in milliseconds of this object's clock. */
final class StimulusRoutes {
    static final String PAGE = "/stimuli";

    private static final String FILES = "/vigil/protocol/page/";
    private static final List<String> PARTS =
            List.of("main.js", "screens.js", "link.js", "frames.js", "speaker.js", "stage.js", "trial.js", "stage.css");
    private static final String API = "/api/stimuli/";
    private static final int CONFLICT = 409;
    private static final double NANOS_PER_MILLI = 1e6;
    private static final double LATEST_MILLIS = 1e12;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final Venue venue;
    private final long originNanos = System.nanoTime();
    private volatile @Nullable Run run;

    /** Only the page that holds the ticket may report, so a page that has been replaced cannot. */
    private record Run(String ticket, Booking booking, Presentation presentation) {
        boolean serves(Booking other) {
            return presentation.recorder().streaming() && booking.sameTestAs(other);
        }
    }

    StimulusRoutes(Venue venue) {
        this.venue = venue;
    }

    void addTo(Routes routes, String pagePath) {
        routes.asset(pagePath, FILES + "index.html");
        PARTS.forEach(part -> routes.asset(PAGE + "/" + part, FILES + part));
        routes.get(API + "task", this::describe).post(API + "start", this::start);
        answer(routes, "clock", (presentation, request) -> clock(presentation));
        answer(routes, "trial", (presentation, request) -> nextTrial(presentation));
        report(routes, "flicker", (presentation, request) -> presentation.flickerBegan(nanos(request)));
        report(
                routes,
                "cue",
                (presentation, request) -> presentation.presented(request.integer("cue"), nanos(request)));
        report(routes, "mishap", (presentation, request) -> presentation.spoil(mishap(request)));
        report(routes, "complete", (presentation, request) -> presentation.complete());
        report(routes, "stop", (presentation, request) -> presentation.stop());
    }

    private Response describe(Request request) {
        Booking booking = venue.book(request);
        Run current = run;
        return Response.json(StimulusJson.task(booking)
                .with("under_way", current != null && current.serves(booking))
                .with("home", venue.home()));
    }

    /** A page that was reloaded takes its run over. */
    private synchronized Response start(Request request) {
        Booking booking = venue.book(request);
        boolean flickers = !booking.schedule().flickerHz().isEmpty();
        if (flickers && !request.flag("flicker_confirmed")) {
            throw new Refusal(400, "Flicker can provoke seizures. It starts only after the warning is confirmed.");
        }
        Run current = run;
        Presentation presentation =
                current != null && current.serves(booking) ? current.presentation() : begin(booking);
        presentation.spoil(Mishap.CONNECTION_LOST);
        Recorder recorder = presentation.recorder();
        if (flickers) {
            recorder.mark("Seizure warning confirmed");
        }
        Run next = new Run(UUID.randomUUID().toString(), booking, presentation);
        run = next;
        return Response.json(StimulusJson.started(next.ticket(), recorder));
    }

    /** Waits for the first frame, since the sample clock starts with it. */
    private Presentation begin(Booking booking) {
        CompletableFuture<Presentation> begun = new CompletableFuture<>();
        venue.start(
                booking.plan(),
                recorder -> begun.complete(new Presentation(booking.protocol(), recorder, booking.seed())));
        Recorder recorder = begun.join().recorder();
        while (recorder.counters().samples() == 0) {
            if (!recorder.streaming() || Thread.currentThread().isInterrupted()) {
                throw new Refusal(503, "The board sent no signal. Check it, and try again.");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return begun.join();
    }

    /** Also the page's sign of life. */
    private Map<String, @Nullable Object> clock(Presentation presentation) {
        double nowMillis = (System.nanoTime() - originNanos) / NANOS_PER_MILLI;
        presentation.heardFromPage();
        return Json.object("now_ms", nowMillis);
    }

    private static Map<String, @Nullable Object> nextTrial(Presentation presentation) {
        Object trial = presentation.nextRound().map(StimulusJson::trial).orElse(null);
        return StimulusJson.progress(presentation).with("trial", trial);
    }

    private void report(Routes routes, String name, BiConsumer<Presentation, Request> handler) {
        answer(routes, name, (presentation, request) -> {
            handler.accept(presentation, request);
            return StimulusJson.progress(presentation);
        });
    }

    /** Once the recording has ended, that is the answer to everything. */
    private void answer(Routes routes, String name, BiFunction<Presentation, Request, Object> handler) {
        routes.post(API + name, request -> {
            Presentation presentation = held(request);
            return Response.json(
                    presentation.recorder().streaming() ? handler.apply(presentation, request) : Map.of("ended", true));
        });
    }

    private Presentation held(Request request) {
        Run current = run;
        if (current == null || !current.ticket().equals(request.text("ticket"))) {
            throw new Refusal(CONFLICT, "This page no longer runs the test: another has, or the unit has restarted.");
        }
        return current.presentation();
    }

    private long nanos(Request request) {
        return originNanos + Math.round(request.number("at_ms", 0, LATEST_MILLIS) * NANOS_PER_MILLI);
    }

    private static Mishap mishap(Request request) {
        String word = request.text("mishap");
        return Stream.of(Mishap.values())
                .filter(mishap -> Section.wordFor(mishap).equals(word))
                .findFirst()
                .orElseThrow(() -> new Refusal(400, "There is no mishap '" + word + "'."));
    }
}
