package vigil.protocol.page;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vigil.bedside.frame.Frame;
import vigil.bedside.http.Refusal;
import vigil.bedside.http.Request;
import vigil.bedside.http.Routes;
import vigil.bedside.http.WebServer;
import vigil.protocol.sound.Sounds;
import vigil.recorder.Plan;
import vigil.recorder.Recorder;

/** The stimulus page on its own, on loopback, for one recording that the caller makes. */
public final class SoloPage implements AutoCloseable {
    private static final List<String> BORROWED =
            List.of("/icon.svg", "/styles/theme.css", "/kit/api.js", "/kit/dom.js");
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final CompletableFuture<Consumer<Recorder>> asked = new CompletableFuture<>();
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();
    private final WebServer server;

    /** Port 0 takes a free one. A sound that cannot be made is told of now. */
    public SoloPage(Booking booking, int port) {
        Sounds.of(booking.schedule());
        Routes routes = new Routes();
        Frame.lend(routes, BORROWED);
        new StimulusRoutes(new Once(booking)).addTo(routes, "/");
        server = WebServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), null, routes);
    }

    public URI uri() {
        return server.uri();
    }

    /** All that it answers, each as {@code GET /}. */
    public List<String> routes() {
        return server.routes();
    }

    /** Waits for the operator to press Start; false if the caller gives up first. */
    public boolean awaitStart(BooleanSupplier givenUp) {
        while (!asked.isDone() && !givenUp.getAsBoolean()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return asked.isDone();
    }

    /** After the operator's start, and before the recorder's first frame. */
    public void attach(Recorder recorder) {
        asked.join().accept(recorder);
        begun.complete(true);
    }

    @Override
    public void close() {
        begun.complete(false);
        server.close();
    }

    private final class Once implements Venue {
        private final Booking booking;

        Once(Booking booking) {
            this.booking = booking;
        }

        @Override
        public Booking book(Request request) {
            return booking;
        }

        @Override
        public void start(Plan plan, Consumer<Recorder> onBegin) {
            if (!asked.complete(onBegin)) {
                throw new Refusal(409, "This test has been run. For another, start 'vigil record' again.");
            }
            if (!begun.join()) {
                throw new Refusal(503, "The recording did not start. The terminal says why.");
            }
        }

        @Override
        public @Nullable String home() {
            return null;
        }
    }
}
