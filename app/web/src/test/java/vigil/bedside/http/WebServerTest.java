package vigil.bedside.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;

@Timeout(120)
class WebServerTest {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final String HOST = "Host: localhost";
    private static final String JSON = "Content-Type: application/json";

    private final AtomicInteger changes = new AtomicInteger();
    private final CountDownLatch dropped = new CountDownLatch(1);
    private final Routes routes = new Routes()
            .get("/", request -> Response.json("page"))
            .get("/api/echo", request -> Response.json(request.text("text")))
            .post("/api/change", request -> Response.json(changes.addAndGet(request.integer("by"))))
            .events("/api/quiet", (request, viewer) -> {
                viewer.send("hello", 1);
                new CountDownLatch(1).await();
            })
            .events("/api/flood", (request, viewer) -> {
                try {
                    while (true) {
                        viewer.send("data", "x".repeat(100_000));
                    }
                } finally {
                    dropped.countDown();
                }
            });
    private WebServer server = WebServer.start(LOOPBACK, null, routes);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void answersCarryAStrictPolicy() throws IOException {
        assertThat(ask("GET /api/echo?text=a%26b", "", HOST))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'; script-src 'self'", "nosniff")
                .doesNotContain("unsafe")
                .endsWith("\"a&b\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: other.example",
                "Host: localhost.other.example",
                "Host: 127.0.0.1.example",
                "Accept: */*",
                HOST + "\r\nOrigin: http://other.example",
                HOST + "\r\nOrigin: null",
                HOST + "\r\nOrigin: http://localhost:1",
                HOST + "\r\nSec-Fetch-Site: cross-site"
            })
    void anotherSiteChangesNothing(String headers) throws IOException {
        assertThat(ask("POST /api/change", "{\"by\":1}", headers, JSON)).startsWith("HTTP/1.1 403");
        assertThat(changes).hasValue(0);
    }

    @Test
    void stateChangesOnlyByAPostOfJsonThatIsNotTooLarge() throws IOException {
        assertThat(ask("GET /api/change?by=1", "", HOST)).startsWith("HTTP/1.1 405");
        assertThat(ask("POST /api/change", "{\"by\":1}", HOST, "Content-Type: text/plain"))
                .startsWith("HTTP/1.1 415");
        assertThat(ask("POST /api/change", " ".repeat(Request.LARGEST_BODY_BYTES) + "{}", HOST, JSON))
                .startsWith("HTTP/1.1 413");
        assertThat(ask("POST /api/change", "{\"by\":", HOST, JSON)).startsWith("HTTP/1.1 400");
        assertThat(ask("POST /api/change", "{\"by\":1.5}", HOST, JSON)).contains("'by' must be a whole number");
        assertThat(changes).hasValue(0);
        assertThat(ask("POST /api/change", "{\"by\":2}", HOST, JSON, "Origin: http://localhost"))
                .endsWith("\r\n2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/vigil/bedside/sign-in.html", "/api/../", "/%2e%2e/pom.xml", "/api/echo/"})
    void onlyListedPathsAreServed(String path) throws IOException {
        assertThat(ask("GET " + path, "", HOST)).startsWith("HTTP/1.1 404");
    }

    @Test
    void aTokenAdmitsByHeaderOrByTheCookieThatTypingItSets() throws IOException {
        Token token = Token.random();
        server.close();
        server = WebServer.start(LOOPBACK, token, routes);
        assertThat(ask("GET /", "", HOST)).startsWith("HTTP/1.1 401").contains("Enter this unit's token");
        assertThat(ask(
                        "GET /api/quiet",
                        "",
                        HOST,
                        "Authorization: Bearer " + Token.random().text()))
                .startsWith("HTTP/1.1 401");
        assertThat(ask("GET /", "", HOST, "Authorization: Bearer " + token.text()))
                .endsWith("\"page\"");
        assertThat(ask("GET /?token=" + token.text().toLowerCase(Locale.ROOT).replace('-', '+'), "", HOST))
                .startsWith("HTTP/1.1 303")
                .contains("vigil-token=" + token.text(), "HttpOnly; SameSite=Strict");
        assertThat(ask("GET /", "", HOST, "Cookie: a=b; vigil-token=" + token.text()))
                .endsWith("\"page\"");
    }

    @Test
    void everyAddressButLoopbackNeedsAToken() {
        assertThat(WebServer.needsToken(LOOPBACK)).isFalse();
        assertThat(WebServer.needsToken(new InetSocketAddress(0))).isTrue();
    }

    @Test
    void theTokenOutlivesARestartInAPrivateFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("token");
        assertThat(Token.keptIn(file).text())
                .isEqualTo(Token.keptIn(file).text())
                .matches("(\\w{4}-){3}\\w{4}");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aViewerThatStopsReadingIsDropped() throws Exception {
        server.close();
        server = new WebServer(LOOPBACK, null, routes, Duration.ofMillis(200));
        try (Socket stalled = open("GET /api/flood", "", HOST)) {
            assertThat(statusLine(stalled)).contains("200");
            assertThat(dropped.await(100, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void viewersAreBoundedAndLeaveRoomForOtherRequests() throws IOException {
        List<Socket> viewers = new ArrayList<>();
        for (int i = 0; i < Dispatcher.MOST_VIEWERS; i++) {
            viewers.add(open("GET /api/quiet", "", HOST));
            assertThat(statusLine(viewers.get(i))).contains("200");
        }
        assertThat(ask("GET /api/quiet", "", HOST)).startsWith("HTTP/1.1 503");
        assertThat(ask("GET /", "", HOST)).endsWith("\"page\"");
        for (Socket viewer : viewers) {
            viewer.close();
        }
    }

    @Test
    void whatGoesWrongIsWordedAsOnTheTerminal() throws IOException {
        Map.of(
                        "/unusable", new UnusableInputException("Give a code."),
                        "/failed", new FailureException("The board is gone."),
                        "/disk", new UncheckedIOException(new IOException("No space left on device")),
                        "/defect", new IllegalStateException("odd"))
                .forEach((path, problem) -> routes.get(path, request -> {
                    throw problem;
                }));
        server.close();
        server = WebServer.start(LOOPBACK, null, routes);
        assertThat(ask("GET /unusable", "", HOST)).startsWith("HTTP/1.1 400").endsWith("\"Give a code.\"}");
        assertThat(ask("GET /failed", "", HOST)).startsWith("HTTP/1.1 500").endsWith("\"The board is gone.\"}");
        assertThat(ask("GET /disk", "", HOST))
                .startsWith("HTTP/1.1 500")
                .endsWith("\"Reading or writing failed: No space left on device.\"}");
        assertThat(ask("GET /defect", "", HOST))
                .startsWith("HTTP/1.1 500")
                .contains("fault of its own", "The service's log has the details.");
    }

    @Test
    void aPortInUseIsExplained() {
        InetSocketAddress taken = new InetSocketAddress(
                InetAddress.getLoopbackAddress(), server.uri().getPort());
        assertThatThrownBy(() -> WebServer.start(taken, null, routes))
                .isInstanceOf(FailureException.class)
                .hasMessageContaining("--listen");
    }

    private static String statusLine(Socket socket) throws IOException {
        return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
    }

    private String ask(String request, String body, String... headers) throws IOException {
        try (Socket socket = open(request, body, headers)) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** By hand, because the JDK's client will not send a Host of our choosing. */
    private Socket open(String request, String body, String... headers) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.uri().getPort());
        String text = request + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }
}
