package vigil.bedside.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import vigil.dsp.FailureException;

/** A running server. Its threads are daemons, so it never keeps the program alive by itself. */
public final class WebServer implements AutoCloseable {
    static final int MOST_CONNECTIONS = 64;

    private static final Duration STALL_PATIENCE = Duration.ofSeconds(10);

    static {
        // The JDK's server takes its limits only from system properties, and reads them once.
        setUnlessGiven("jdk.httpserver.maxConnections", MOST_CONNECTIONS);
        setUnlessGiven("sun.net.httpserver.maxReqTime", 10);
        setUnlessGiven("sun.net.httpserver.idleInterval", 15);
        setUnlessGiven("sun.net.httpserver.maxReqHeaders", 64);
        setUnlessGiven("sun.net.httpserver.maxReqHeaderSize", 16 * 1024);
        setUnlessGiven("sun.net.httpserver.nodelay", true);
    }

    private final HttpServer server;
    private final InetAddress listenAddress;
    private final Routes routes;
    private final StallWatch watch;
    private final ExecutorService threads = new ThreadPoolExecutor(
            0, MOST_CONNECTIONS, 30, TimeUnit.SECONDS, new SynchronousQueue<>(), WebServer::daemon);

    WebServer(InetSocketAddress address, @Nullable Token token, Routes routes, Duration stallPatience) {
        this.routes = routes;
        server = bind(address);
        listenAddress = address.getAddress();
        watch = new StallWatch(stallPatience);
        server.createContext("/", new Dispatcher(routes, new Guard(address.getHostString(), token), watch));
        server.setExecutor(threads);
        // The server's own thread inherits the daemon flag of the thread that starts it.
        CompletableFuture.runAsync(server::start, threads).join();
    }

    /** With a token, every request must bring it. Only a loopback address may go without. Port 0 takes a free one. */
    public static WebServer start(InetSocketAddress address, @Nullable Token token, Routes routes) {
        if (token == null && needsToken(address)) {
            throw new IllegalArgumentException(address + " is not loopback, so it needs a token");
        }
        return new WebServer(address, token, routes, STALL_PATIENCE);
    }

    public static boolean needsToken(InetSocketAddress address) {
        return address.isUnresolved() || !address.getAddress().isLoopbackAddress();
    }

    /** Where a browser on this machine finds the server; ends with a slash. */
    public URI uri() {
        String host = listenAddress.isAnyLocalAddress() ? "127.0.0.1" : listenAddress.getHostAddress();
        if (host.contains(":")) {
            host = listenAddress.isLoopbackAddress() ? "[::1]" : "[" + host + "]";
        }
        return URI.create("http://" + host + ":" + server.getAddress().getPort() + "/");
    }

    /** All that it answers, each as {@code GET /api/status}. */
    public List<String> routes() {
        return routes.listed();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        watch.close();
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "vigil-page");
        thread.setDaemon(true);
        return thread;
    }

    private static void setUnlessGiven(String property, Object value) {
        System.getProperties().putIfAbsent(property, value.toString());
    }

    private static HttpServer bind(InetSocketAddress address) {
        try {
            return HttpServer.create(address, MOST_CONNECTIONS);
        } catch (IOException e) {
            throw new FailureException(
                    "Cannot listen on " + address.getHostString() + ":" + address.getPort() + " (" + e.getMessage()
                            + "). If Vigil is already running there, open its page; otherwise choose another address with --listen.",
                    e);
        }
    }
}
