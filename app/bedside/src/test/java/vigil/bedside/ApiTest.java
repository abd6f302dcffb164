package vigil.bedside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.signal.Event;
import vigil.fixtures.Shared;
import vigil.json.Json;
import vigil.store.Result;
import vigil.store.StoredRecording;

/** The JSON routes, as a site's script would use them. */
@Timeout(300)
class ApiTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @TempDir
    Path data;

    private Ward ward;

    @AfterEach
    void switchOff() {
        ward.close();
    }

    @Test
    void startsThatComeTogetherMakeOneRecording() {
        ward = Ward.withBoard(data, 1);
        List<CompletableFuture<HttpResponse<String>>> taps = IntStream.range(0, 4)
                .mapToObj(tap -> send("/api/start", Map.of("patient", "P1", "time", "2031-05-06T07:08")))
                .toList();
        assertThat(taps).extracting(tap -> tap.join().statusCode()).containsExactlyInAnyOrder(200, 409, 409, 409);
        assertThat(ward.store.recordings().list())
                .extracting(recording -> recording.origin().start())
                .containsExactly(LocalDateTime.of(2031, 5, 6, 7, 8));
    }

    @Test
    void aViewerThatNeverReadsCostsNoSample() throws IOException, InterruptedException {
        ward = Ward.withBoard(data, 20);
        try (Socket stalled =
                new Socket(InetAddress.getLoopbackAddress(), ward.uri().getPort())) {
            stalled.getOutputStream()
                    .write("GET /api/live HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            String id = start(40);
            awaitStatus(status -> status.get("last") != null);
            assertThat(ward.store.recordings().get(id).samples()).isEqualTo(40 * 250);
            assertThat(ward.store.recordings().describe(id).gaps()).isEmpty();
        }
    }

    @Test
    void anOutdatedPageCannotStopTheNextRecordingButKeepsItsNote() throws InterruptedException {
        ward = Ward.withBoard(data, 10);
        String first = start(2);
        awaitStatus(status -> status.get("last") != null && status.get("recording") == null);
        String second = start(3600);
        assertThat(post("/api/stop", Map.of("recording", first)).statusCode()).isEqualTo(409);
        assertThat(post("/api/mark", Map.of("recording", first, "text", "late", "onset_s", 1))
                        .statusCode())
                .isEqualTo(200);
        assertThat(ward.store.recordings().describe(first).events())
                .containsExactly(Event.at(0, "protocol/rest"), Event.at(1, "late"));
        assertThat(get("/api/status").body()).contains("\"recording\":{\"recording\":\"" + second);
    }

    @Test
    void aBoardThatDoesNotAnswerRefusesTheStartWithItsReason() {
        ward = Ward.withBoard(data, 1);
        ward.unplug();
        HttpResponse<String> answer = post("/api/start", Map.of("patient", "P1"));
        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.body()).contains(Ward.UNPLUGGED);
        assertThat(get("/api/status").body()).contains("\"level\":\"fault\",\"text\":\"" + Ward.UNPLUGGED);
        assertThat(ward.store.recordings().list()).isEmpty();
    }

    @Test
    void theLiveSpectrumFindsTheEmulatorsAlphaRhythm() throws InterruptedException {
        ward = Ward.withBoard(data, 10);
        start(3600);
        awaitStatus(status -> ((Number) ((Map<?, ?>) status.get("recording")).get("seconds")).doubleValue() > 25);
        Map<String, Object> spectrum = Json.readObject(get("/api/spectrum").body());
        while (spectrum.get("recent_db") == null) {
            spectrum = Json.readObject(get("/api/spectrum").body());
        }
        double[] hertz = numbers(spectrum.get("frequencies_hz"));
        double[] levels = numbers(spectrum.get("recent_db"));
        int peak = IntStream.range(0, hertz.length)
                .filter(bin -> hertz[bin] > 6)
                .reduce((best, bin) -> levels[bin] > levels[best] ? bin : best)
                .orElseThrow();
        assertThat(hertz[peak]).isCloseTo(10, within(1.0));
    }

    @Test
    void aStoredPageIsTheSignalAtThatTimeWithoutItsOffset() {
        ward = Ward.hub(data);
        StoredRecording recording = ward.importAlpha("P1", "");
        Map<String, Object> page =
                Json.readObject(get("/api/recording/signal?from_s=12&seconds=5&recording=" + recording.id())
                        .body());
        assertThat(page).containsEntry("start", 12 * 125);
        double[] row = numbers(((List<?>) page.get("signal")).get(0));
        assertThat(row).hasSize(5 * 125);
        for (int i = 0; i < row.length; i++) {
            assertThat(row[i]).isCloseTo(Ward.ALPHA_UV * Math.sin(2 * Math.PI * 10 * (12 + i / 125.0)), within(0.5));
        }
        for (int from : List.of(0, 39, 40, 1000)) {
            assertThat(get("/api/recording/signal?seconds=5&from_s=" + from + "&recording=" + recording.id())
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void unfitRequestsAreRefusedAndChangeNothing() {
        ward = Ward.withBoard(data, 1);
        for (Map<String, ?> unfit : List.<Map<String, ?>>of(
                Map.of(),
                Map.of("patient", "P1", "seconds", -1),
                Map.of("patient", "P1", "time", "yesterday"),
                Map.of("patient", "P1", "label", "two\nlines"))) {
            assertThat(post("/api/start", unfit).statusCode()).as("%s", unfit).isEqualTo(400);
        }
        assertThat(post("/api/mark", Map.of("text", "x")).statusCode()).isEqualTo(409);
        assertThat(get("/api/start?patient=P1").statusCode()).isEqualTo(405);
        assertThat(get("/api/crsr/score?scores=9-0-0-0-0-0").body()).contains("0 to 4");
        assertThat(get("/report?recording=../vigil.db").statusCode()).isEqualTo(404);
        assertThat(ward.store.patients().codes()).isEmpty();
    }

    @Test
    void anOldResultAndReportAreMarkedUntilTheyAreMadeAnew() throws IOException {
        ward = Ward.hub(data);
        StoredRecording recording = ward.importAlpha("P1", "rest");
        String query = "?recording=" + recording.id();
        String json = "{\"markers\":{\"spectrum.O1.delta\":0.125},\"warnings\":[\"its own\"]}";
        ward.store
                .results()
                .save(Result.ofRecording(recording, "analysis", "{\"clean\":\"standard\",\"seed\":1}", "", json));
        Files.writeString(ward.store.reports().ofRecording(recording), "<body><p>Wakefulness 0.76</p></body>");

        Map<String, Object> old =
                Json.readObject(get("/api/recording/analysis" + query).body());
        assertThat(old).containsEntry("method", 1).containsEntry("markers", Map.of("spectrum.O1.delta", 0.125));
        assertThat(old.get("warnings")).isEqualTo(List.of(old.get("outdated"), "its own"));
        assertThat(get("/report" + query).body()).contains("Old method", "Wakefulness 0.76");
        assertThat(get("/course?patient=P1").body()).contains("Old method", "0.125");

        String answer;
        do {
            answer = post("/api/report", Map.of("recording", recording.id())).body();
        } while (answer.contains("\"ready\":false"));
        assertThat(Json.readObject(get("/api/recording/analysis" + query).body()))
                .containsEntry("method", 2)
                .doesNotContainKey("outdated");
        assertThat(get("/report" + query).body()).doesNotContain("Old method", "Wakefulness 0.76");
        assertThat(get("/course?patient=P1").body()).doesNotContain("Old method");
        assertThat(Files.readString(ward.store.reports().replacedOf(recording)))
                .contains("Old method", "Wakefulness 0.76");
    }

    @Test
    void aFailedAnalysisIsToldInWordsAndNotByAClassName() {
        ward = Ward.hub(data);
        ward.failReports(new UncheckedIOException(new IOException("No space left on device")));
        Map<String, ?> recording =
                Map.of("recording", ward.importAlpha("P1", "rest").id());
        HttpResponse<String> answer;
        do {
            answer = post("/api/report", recording);
        } while (answer.body().contains("\"ready\":false"));
        assertThat(answer.statusCode()).isEqualTo(500);
        assertThat(Json.readObject(answer.body()))
                .containsEntry(
                        "error",
                        "The recording is safe, but its analysis failed: Reading or writing failed: No space left on device.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"web/src/main/resources/vigil/bedside/frame", "bedside/src/main/resources/vigil/bedside/page"})
    void everyFileOfThePageIsServedAndNoneBuildsMarkupFromText(String folder) throws IOException {
        ward = Ward.hub(data);
        assertThat(get("/").body()).contains("/main.js").doesNotContain("{{", "https://");
        Path page = Shared.inProject("app/" + folder);
        try (Stream<Path> files = Files.walk(page)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("index.html")))
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(get("/" + page.relativize(file)).body())
                                    .isEqualTo(Files.readString(file))
                                    .doesNotContain("innerHTML", "insertAdjacentHTML", "https://"));
        }
    }

    private String start(int seconds) {
        String answer =
                post("/api/start", Map.of("patient", "P1", "seconds", seconds)).body();
        return (String) Json.readObject(answer).get("recording");
    }

    private void awaitStatus(Predicate<Map<String, Object>> wanted) throws InterruptedException {
        while (!wanted.test(Json.readObject(get("/api/status").body()))) {
            Thread.sleep(50);
        }
    }

    private static double[] numbers(Object list) {
        return ((List<?>) list)
                .stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
    }

    private HttpResponse<String> get(String path) {
        return HTTP.sendAsync(
                        HttpRequest.newBuilder(ward.uri().resolve(path)).build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private HttpResponse<String> post(String path, Map<String, ?> body) {
        return send(path, body).join();
    }

    private CompletableFuture<HttpResponse<String>> send(String path, Map<String, ?> body) {
        HttpRequest request = HttpRequest.newBuilder(ward.uri().resolve(path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString());
    }
}
