package vigil.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;
import vigil.clinical.PatientRecords;
import vigil.drivers.settings.Fault;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.RecordingInfo;
import vigil.fixtures.Needs;
import vigil.store.RecordingState;
import vigil.store.StoredRecording;

/** From an empty unit to a report, by touch alone, in a real browser on the emulator. */
class WholeWayTest {
    private static final double SPEED = 5;
    private static final String NOTE = "<img src=x> turned";

    private Ward ward;
    private Chromium browser;
    private Nurse nurse;

    @Test
    void aNurseMakesARecordingWithoutATerminal(@TempDir Path folder) throws IOException {
        Needs.tool("espeak-ng");
        try (Chromium opened = new Chromium(folder.resolve("browser"));
                Ward unit = Ward.withBoard(folder.resolve("data"), SPEED)) {
            browser = opened;
            ward = unit;
            nurse = new Nurse(browser);
            nurse.open(ward);
            addsThePatientOnTheScreensOwnKeys();
            isToldWhichElectrodeToFix();
            looksAtAProtocolAndComesBack();
            tapsStartTwice();
            marksEvents();
            seesALeadComeOff();
            reloadsInMidRecording();
            isJoinedByASecondViewer();
            looksAtEachView();
            isAskedBeforeStopping();
            scoresThePatient();
            readsTheReports();
            pagesThroughTheRecording();
            // A live view's request may cross the end of the recording, and is then refused.
            assertThat(browser.errors())
                    .allMatch(error -> error.matches(".*/api/(trend|spectrum|spectrogram) .* 409 .*"));
        }
    }

    private void addsThePatientOnTheScreensOwnKeys() throws IOException {
        browser.awaitText("main", "not a medical device");
        nurse.look("no-patients");
        ward.inject(Fault.looseLead("O1"));
        nurse.tap("Add a patient");
        List.of("P", "0", "1", "8", "Delete", "7").forEach(nurse::tap);
        nurse.look("keyboard");
        nurse.tap("Add");
        browser.awaitText("#chosen", "P017");
    }

    private void isToldWhichElectrodeToFix() throws IOException {
        browser.awaitText(".verdict", "Fix O1 first");
        assertThat(browser.text("#banner")).contains("Simulated");
        assertThat(nurse.count(".site")).isEqualTo(19);
        assertThat(nurse.count(".site.bad[data-site=O1]")).isOne();
        nurse.look("electrodes");
        ward.mend();
        browser.awaitText(".verdict", "Ready to record");
        browser.awaitText(".readings", "kΩ");
        nurse.tap("Next: record");
    }

    private void looksAtAProtocolAndComesBack() throws IOException {
        nurse.tap("Oddball");
        browser.awaitText("main", "rare high tones");
        nurse.look("protocol");
        nurse.tap("Next: set up the test");
        browser.awaitText("h1", "Oddball: patient P017");
        nurse.tap("Back");
    }

    private void tapsStartTwice() throws IOException {
        nurse.tap("Until stopped");
        nurse.tap("Add a label (optional)");
        nurse.enter("day 3");
        browser.awaitText(".label", "day 3");
        nurse.look("setup");
        nurse.script("const start = document.querySelector('.large'); start.click(); start.click()");
        nurse.awaitTracesPast(2);
        assertThat(ward.store.recordings().list()).hasSize(1);
        assertThat(nurse.count("dialog")).isZero();
    }

    private void marksEvents() {
        nurse.tap("Suctioning");
        browser.awaitText("#toast", "suctioning");
        nurse.tap("Note…");
        nurse.enter(NOTE);
        browser.awaitText("#toast", NOTE);
    }

    private void seesALeadComeOff() throws IOException {
        ward.inject(Fault.looseLead("T7"));
        browser.awaitText("#alerts", "T7 has lost contact");
        browser.awaitText(".meters", "18 of 19 good");
        nurse.look("lead-off");
        ward.mend();
        browser.await("the alert to go", () -> browser.text("#alerts").isEmpty());
    }

    private void reloadsInMidRecording() {
        double before = nurse.tracesUntil();
        browser.driver().navigate().refresh();
        nurse.awaitTracesPast(before);
        browser.awaitText("#running", "P017");
    }

    private void isJoinedByASecondViewer() {
        String first = browser.driver().getWindowHandle();
        double before = nurse.tracesUntil();
        browser.driver().switchTo().newWindow(WindowType.WINDOW).get(ward.uri().toString());
        nurse.awaitTracesPast(before);
        double closed = nurse.tracesUntil();
        browser.driver().close();
        browser.driver().switchTo().window(first);
        nurse.awaitTracesPast(closed);
    }

    private void looksAtEachView() throws IOException {
        nurse.pick("Montage", "Bipolar");
        browser.await("bipolar rows", () -> nurse.count("[data-rows^='Fp1–F7,F7–T7']") == 1);
        nurse.awaitTracesPast(60);
        nurse.tap("Eyes closed");
        nurse.look("traces");
        nurse.pick("Montage", "Referential");
        nurse.tap("Spectrum");
        browser.awaitText(".caption", "last 10 s");
        nurse.look("spectrum");
        nurse.tap("Spectrogram");
        nurse.look("spectrogram");
        nurse.tap("Trends");
        browser.awaitText(".trends", "wakefulness");
        nurse.tap("Night");
        nurse.look("trends-at-night");
        nurse.tap("Night");
    }

    private void isAskedBeforeStopping() throws IOException {
        nurse.tap("Stop");
        nurse.look("stop");
        nurse.tap("Keep recording");
        assertThat(recording().state()).isEqualTo(RecordingState.RECORDING);
        browser.await("the question to go", () -> nurse.count("dialog") == 0);
        nurse.tap("Stop");
        nurse.tap("Stop");
        browser.awaitText("main", "The recording is saved");
        nurse.look("saved");

        RecordingInfo stored = ward.store.recordings().describe(recording().id());
        assertThat(recording().state()).isEqualTo(RecordingState.COMPLETE);
        assertThat(recording().label()).isEqualTo("day 3");
        assertThat(stored.lostSamples()).isZero();
        assertThat(stored.events())
                .extracting(Event::text)
                .containsExactlyInAnyOrder("protocol/rest", "suctioning", NOTE, "eyes closed");
    }

    private void scoresThePatient() throws IOException {
        nurse.tap("Next: CRS-R");
        score("Auditory", 1);
        score("Visual", 3);
        browser.awaitText(".result", "So far 4 · at least MCS−");
        browser.driver().navigate().refresh();
        score("Motor", 2);
        score("Oromotor/verbal", 1);
        score("Communication", 0);
        score("Arousal", 1);
        browser.awaitText(".result", "Total 8 · MCS−");
        nurse.look("crsr");
        nurse.tap("Save and see the report");
        browser.awaitText("#toast", "total 8");
        assertThat(new PatientRecords(ward.store).get("P017").assessments())
                .extracting(saved -> saved.score().toString())
                .containsExactly("1-3-2-1-0-1");
    }

    private void readsTheReports() throws IOException {
        nurse.awaitInFrame("EEG report: patient P017");
        nurse.awaitInFrame(NOTE);
        nurse.look("report");
        nurse.tap("Course over time");
        nurse.awaitInFrame("MCS");
        nurse.look("course");
    }

    private void pagesThroughTheRecording() throws IOException {
        nurse.tap("Recordings");
        browser.awaitText(".list", "Only here");
        nurse.look("recordings");
        nurse.tap("Traces");
        browser.awaitText(".caption", "4 events");
        nurse.tap("Later ›");
        browser.awaitText("output", "0:10 of");
        nurse.pick("Go to", "eyes closed");
        nurse.look("viewer");
        assertThat(browser.text("#banner")).contains("Simulated");
        nurse.tap("Sync");
        browser.awaitText("main", "Not paired");
        nurse.look("sync");
    }

    private void score(String subscale, int score) {
        browser.click(By.xpath("//label[input[@name='" + subscale + "'][@value='" + score + "']]"));
    }

    private StoredRecording recording() {
        return ward.store.recordings().list().get(0);
    }
}
