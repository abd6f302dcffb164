package vigil.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.drivers.settings.Fault;
import vigil.store.RecordingState;
import vigil.store.StoredRecording;

/** What the page shows when things go wrong in mid-recording. */
class TruthTest {
    private static Chromium browser;
    private static Nurse nurse;
    private Ward ward;

    @BeforeAll
    static void openTheBrowser(@TempDir Path profile) {
        browser = new Chromium(profile);
        nurse = new Nurse(browser);
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void startRecording(@TempDir Path data) {
        ward = Ward.withBoard(data, 1);
        nurse.open(ward);
        nurse.startRecording("P1");
    }

    @AfterEach
    void switchOff() {
        ward.close();
    }

    @Test
    void aDeadBoardVeilsTheTracesAndItsLossIsOwnedUpTo() throws IOException {
        ward.inject(Fault.of(Fault.Kind.STALLED_DATA_READY));
        browser.awaitText(".veil", "Not live");
        browser.awaitText("#alerts", "No signal from the board");
        browser.awaitText(".meters", "Unknown");
        nurse.look("dead-board");
        nurse.tap("Electrodes");
        browser.awaitText(".verdict", "No signal is coming");
        nurse.tap("Record");

        ward.mend();
        browser.awaitText("#alerts", "Lost so far");
        browser.await("the veil to lift", () -> browser.text(".veil").isEmpty());
    }

    @Test
    void aStandingAlertDoesNotHideANewOne() {
        Object read = browser.driver().executeScript("""
                return import('/kit/news.js').then(({ newsReader }) => {
                  const leading = newsReader();
                  const [t7, t8] = ['T7 off', 'T8 off'].map(text => ({ level: 'fault', text }));
                  const [room, less, lost] = ['50 min', '49 min', 'lost'].map(text => ({ level: 'warning', text }));
                  return [
                    [0, t7, lost], [20, t7, room, lost], [31, t7, less, lost], [40, t8, less], [41, t8, less, lost],
                    [50.5, t8, less, lost], [60, less], [61, less, lost],
                  ].map(([seconds, ...alerts]) => leading(alerts, 1000 * seconds).text);
                });
                """);
        assertThat(read).isEqualTo(List.of("T7 off", "50 min", "T7 off", "T8 off", "T8 off", "lost", "49 min", "lost"));
    }

    @Test
    void aBrokenConnectionShowsAndThePageComesBackByItself() throws IOException {
        double before = nurse.tracesUntil();
        ward.stopPage();
        browser.awaitText("#alerts", "No connection");
        browser.awaitText(".veil", "Not live");
        browser.awaitText("#running", "Was recording");
        nurse.look("disconnected");

        ward.restartPage();
        nurse.awaitTracesPast(before + 1);
        browser.await("the veil to lift", () -> browser.text(".veil").isEmpty());
        StoredRecording recording = ward.store.recordings().list().get(0);
        assertThat(recording.state()).isEqualTo(RecordingState.RECORDING);
        assertThat(ward.store.recordings().describe(recording.id()).gaps()).isEmpty();
    }

    @Test
    void silenceOnAnOpenConnectionCountsAsBroken() throws IOException {
        try (Cable cable = new Cable(ward.uri())) {
            browser.driver().get(cable.uri().toString());
            nurse.awaitTracesPast(0);
            cable.pull();
            browser.awaitText(".veil", "No connection");
        }
    }

    @Test
    void afterARestartOfTheServiceThePageSaysWhatWasKept() {
        ward = ward.restarted();
        browser.awaitText("main", "of EEG is stored for P1");
        browser.await("the alert to go", () -> browser.text("#alerts").isEmpty());
    }
}
