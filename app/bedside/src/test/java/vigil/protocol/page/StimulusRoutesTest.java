package vigil.protocol.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.bedside.wire.Wire;
import vigil.dsp.erp.ProtocolEvents;
import vigil.fixtures.Eventually;
import vigil.json.Json;
import vigil.protocol.ShortProtocols;

/** The unit's side, with a page that fails in each way that it can. */
class StimulusRoutesTest {
    private static final String LOST = "the connection to the page was lost";

    private final HttpClient client = HttpClient.newHttpClient();
    private Booth booth;
    private Object ticket = "none";

    @BeforeEach
    void openTheUnit(@TempDir Path folder) {
        ShortProtocols.install(folder, "short", ShortProtocols.text("oddball", 4));
        booth = new Booth(folder);
    }

    @AfterEach
    void closeTheUnit() {
        booth.close();
    }

    @Test
    void theRecordScreenIsOfferedEveryTask() throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(booth.uri().resolve("/api/protocols")).build();

        assertThat(client.send(request, BodyHandlers.ofString()).body())
                .containsSubsequence("rest", "number", "audiovisual", "oddball", "short")
                .containsOnlyOnce("\"rest\"");
    }

    @Test
    void flickerIsRefusedWithoutTheConfirmation() throws Exception {
        assertThat(post("start", "protocol", "number", "patient", "P1").get("error"))
                .asString()
                .contains("seizures");
        assertThat(booth.store.recordings().list()).isEmpty();
    }

    @Test
    void aTrialIsValidOnlyWhenAllOfItIsReported() throws Exception {
        start();
        present(6);
        post("complete");
        present(5);
        post("complete");
        present(6);
        present(2);

        assertThat(post("stop")).containsEntry("begun", 4).containsEntry("invalid", 3);
        assertThat(booth.trials()).extracting(ProtocolEvents.Trial::fault).startsWith(null, LOST, LOST);
    }

    @Test
    void aPageThatFallsSilentSpoilsItsTrialAndItsSuccessorGoesOnInTheSameRecording() throws Exception {
        Object recording = start();
        present(2);
        Eventually.holds(() -> !booth.recorder().observations().marks().isEmpty());
        Object firstTicket = ticket;

        assertThat(start()).isEqualTo(recording);
        assertThat(post("trial", "ticket", firstTicket).get("error")).asString().contains("no longer");
        present(1);
        post("stop");
        assertThat(booth.trials())
                .extracting(ProtocolEvents.Trial::fault)
                .containsExactly(LOST, "the operator stopped it");
    }

    @Test
    void aReportOutOfOrderOrOutOfTimeMakesNoEvent() throws Exception {
        start();
        present(0);

        assertThat(post("cue", "cue", 1, "at_ms", post("clock").get("now_ms"))).containsKey("error");
        assertThat(post("cue", "cue", 0, "at_ms", 0)).containsKey("error");
        assertThat(post("start", "protocol", "short", "patient", "P2").get("error"))
                .asString()
                .contains("already running");
        post("stop");
        assertThat(booth.trials())
                .singleElement()
                .matches(trial -> trial.fault().contains("clock"));
        assertThat(booth.events()).noneMatch(event -> event.text().endsWith("target"));
    }

    private Object start() throws IOException, InterruptedException {
        Map<String, Object> answer = post("start", "protocol", "short", "patient", "P1");
        ticket = answer.get("ticket");
        return answer.get("recording");
    }

    /** Begins a trial, reports that many of its stimuli, and waits until the signal has passed them. */
    private void present(int cues) throws IOException, InterruptedException {
        post("trial");
        for (int cue = 0; cue < cues; cue++) {
            assertThat(post("cue", "cue", cue, "at_ms", post("clock").get("now_ms")))
                    .doesNotContainKey("error");
        }
        long now = booth.recorder().device().sampleAt(System.nanoTime()).orElseThrow();
        Eventually.holds(() -> booth.recorder().counters().samples() > now);
    }

    private Map<String, Object> post(String route, Object... fields) throws IOException, InterruptedException {
        Map<String, Object> body = Wire.object(fields);
        body.putIfAbsent("ticket", ticket);
        HttpRequest request = HttpRequest.newBuilder(booth.uri().resolve("/api/stimuli/" + route))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))
                .build();
        return Json.readObject(client.send(request, BodyHandlers.ofString()).body());
    }
}
