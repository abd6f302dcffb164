package vigil.bedside.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import vigil.build.Failures;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;

/** Takes one request through the guard to its route, and writes the answer. */
final class Dispatcher implements HttpHandler {
    static final int MOST_VIEWERS = 12;

    private static final int LONGEST_ADDRESS = 2048;
    private static final Map<String, String> HEADERS = Map.of(
            Response.POLICY_HEADER,
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                    + "media-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final Routes routes;
    private final Guard guard;
    private final StallWatch watch;
    private final Semaphore viewers = new Semaphore(MOST_VIEWERS);

    Dispatcher(Routes routes, Guard guard, StallWatch watch) {
        this.routes = routes;
        this.guard = guard;
        this.watch = watch;
    }

    /** An IOException is let through, since that is what makes the JDK's server forget the connection. */
    @Override
    public void handle(HttpExchange exchange) throws IOException {
        HEADERS.forEach(exchange.getResponseHeaders()::set);
        try {
            route(exchange);
        } catch (RuntimeException e) {
            Response explanation = explain(e);
            if (exchange.getResponseCode() != -1) {
                throw new IOException("the answer had begun", e);
            }
            send(exchange, explanation);
        }
        exchange.close();
    }

    private void route(HttpExchange exchange) throws IOException {
        if (exchange.getRequestURI().toString().length() > LONGEST_ADDRESS) {
            throw new Refusal(414, "The address is too long.");
        }
        guard.checkSite(exchange.getRequestHeaders());
        Optional<Response> challenge = guard.challenge(exchange);
        if (challenge.isPresent()) {
            send(exchange, challenge.get());
            return;
        }
        String path = exchange.getRequestURI().getRawPath();
        String method = exchange.getRequestMethod();
        Routes.Feed feed = routes.feeds.get(path);
        Function<Request, Response> read = routes.reads.get(path);
        Function<Request, Response> change = routes.changes.get(path);
        if (method.equals("GET") && feed != null) {
            stream(exchange, feed);
        } else if ((method.equals("GET") || method.equals("HEAD")) && read != null) {
            send(exchange, read.apply(Request.ofQuery(exchange.getRequestURI())));
        } else if (method.equals("POST") && change != null) {
            send(exchange, change.apply(Request.ofBody(exchange)));
        } else if (feed == null && read == null && change == null) {
            throw new Refusal(404, "There is nothing at that address.");
        } else {
            String allowed = change == null ? "GET" : read == null ? "POST" : "GET, POST";
            exchange.getResponseHeaders().set("Allow", allowed);
            throw new Refusal(405, "That address takes only " + allowed + ".");
        }
    }

    private void send(HttpExchange exchange, Response response) throws IOException {
        response.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Content-Type", response.contentType());
        boolean empty =
                response.body().length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(response.status(), empty ? -1 : response.body().length);
        if (!empty) {
            watch.write(exchange.getResponseBody(), response.body());
        }
    }

    private void stream(HttpExchange exchange, Routes.Feed feed) throws IOException {
        if (!viewers.tryAcquire()) {
            throw new Refusal(503, "Too many pages are open on this unit. Close one and try again.");
        }
        try {
            exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
            exchange.sendResponseHeaders(200, 0);
            feed.run(Request.ofQuery(exchange.getRequestURI()), new EventStream(exchange.getResponseBody(), watch));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the server is stopping", e);
        } finally {
            viewers.release();
        }
    }

    private static Response explain(RuntimeException problem) {
        if (problem instanceof Refusal refusal) {
            return refusal.response();
        }
        // No request names a file, so one that is missing is not the caller's mistake.
        boolean unusable = problem instanceof UnusableInputException;
        if (!unusable && !(problem instanceof FailureException)) {
            System.getLogger(Dispatcher.class.getName()).log(System.Logger.Level.ERROR, "A request failed", problem);
        }
        return Response.error(unusable ? 400 : 500, Failures.describe(problem, "The service's log has the details."));
    }
}
