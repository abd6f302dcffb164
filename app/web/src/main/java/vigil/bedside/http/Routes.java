package vigil.bedside.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The table of paths that a server answers, filled before it starts. Paths match exactly; what varies goes into the
 * query or the body. Handlers run on the server's threads, several at a time. An {@code UnusableInputException} becomes
 * status 400 and a {@code FailureException} 500, each with its message.
 */
public final class Routes {
    private static final Map<String, String> TYPES = Map.of(
            "html", Response.HTML,
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml");

    /** Feeds one viewer for as long as it likes; a send throws once the viewer has gone or stalled. */
    public interface Feed {
        void run(Request request, EventStream viewer) throws IOException, InterruptedException;
    }

    final Map<String, Function<Request, Response>> reads = new HashMap<>();
    final Map<String, Function<Request, Response>> changes = new HashMap<>();
    final Map<String, Feed> feeds = new HashMap<>();

    /** The handler changes nothing. */
    public Routes get(String path, Function<Request, Response> handler) {
        return add(reads, path, handler);
    }

    public Routes post(String path, Function<Request, Response> handler) {
        return add(changes, path, handler);
    }

    /** Server-sent events. */
    public Routes events(String path, Feed feed) {
        return add(feeds, path, feed);
    }

    /** An HTML, JavaScript, CSS or SVG file of the class path, by its absolute name. */
    public Routes asset(String path, String resource) {
        return get(path, request -> load(resource));
    }

    /** Such a file, as an answer. */
    public static Response load(String resource) {
        try (InputStream file = Routes.class.getResourceAsStream(resource)) {
            String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
            if (file == null || type == null) {
                throw new IllegalStateException("no page file " + resource + " in the package");
            }
            return Response.bytes(type, file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> listed() {
        return Stream.concat(
                        Stream.concat(reads.keySet().stream(), feeds.keySet().stream())
                                .map(path -> "GET " + path),
                        changes.keySet().stream().map(path -> "POST " + path))
                .sorted()
                .toList();
    }

    private <T> Routes add(Map<String, T> table, String path, T handler) {
        if (table.putIfAbsent(path, handler) != null) {
            throw new IllegalArgumentException(path + " has a route already");
        }
        return this;
    }
}
