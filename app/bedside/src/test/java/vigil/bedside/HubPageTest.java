package vigil.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import vigil.analysis.Listed;
import vigil.clinical.PatientRecords;
import vigil.dsp.Progress;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewKind;
import vigil.store.StoredRecording;
import vigil.sync.Pairing;
import vigil.sync.Sync;
import vigil.sync.SyncLock;
import vigil.sync.stick.Stick;

/** The page with no board: browsing, the keyboard, and the parts that need no signal. */
class HubPageTest {
    private static final String MARKUP = "<img src=x>&\"'";

    private static Chromium browser;
    private static Nurse nurse;
    private Ward hub;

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
    void startTheHub(@TempDir Path data) {
        hub = Ward.hub(data);
    }

    @AfterEach
    void switchOff() {
        browser.driver().get("about:blank");
        browser.errors();
        hub.close();
    }

    @Test
    void theViewerLeadsWithTheListedStretchesAndJumpsToEach() throws IOException {
        StoredRecording recording = hub.importAlpha("P1", "rest");
        hub.list(
                recording,
                Listed.stretch(ReviewKind.PERIODIC, 14, 22, Side.LEFT, 1),
                Listed.stretch(ReviewKind.ASYMMETRY, 26, 40, Side.RIGHT, 0));
        nurse.open(hub);
        nurse.tap("Recordings");
        nurse.tap("Traces");
        browser.awaitText(".listed", "For a clinician to look at: 2 stretches elsewhere");
        nurse.pick("Go to", "0:14 Periodic discharges, left, 1.0 Hz");
        browser.awaitText("output", "0:12 of");
        browser.awaitText(".listed", "look at: Periodic discharges, left, 1.0 Hz");
        nurse.look("viewer-listed");
        nurse.pick("Go to", "clearest at 0:30");
        browser.awaitText("output", "0:30 of");
        browser.awaitText(".listed", "look at: Asymmetry, right weaker");
        nurse.tap("Report");
        nurse.awaitInFrame("For a clinician to look at");
        nurse.look("report-listed");
    }

    @Test
    void theViewerDoesNotPassOffAnEmptyListAsAnAllClear() throws IOException {
        hub.list(hub.importAlpha("P1", "rest"));
        nurse.open(hub);
        nurse.tap("Recordings");
        nurse.tap("Traces");
        browser.awaitText(".view", "rules nothing out");
        assertThat(browser.text(".view")).doesNotContain("For a clinician");
        nurse.look("viewer-nothing-listed");
    }

    @Test
    void browsesPatientsAndMakesAMissingReportWithMarkupKeptAsText() throws IOException {
        hub.importAlpha(MARKUP, MARKUP);
        for (int i = 1; i <= 11; i++) {
            hub.store.patients().add("P0" + (10 + i));
        }
        nurse.open(hub);
        browser.awaitText(".cards", MARKUP);
        assertThat(browser.text("nav")).doesNotContain("Electrodes");
        nurse.look("hub-patients");
        browser.click(By.cssSelector(".cards button"));
        nurse.awaitInFrame("patient " + MARKUP);
        nurse.tap("Course over time");
        nurse.awaitInFrame(MARKUP);
        nurse.tap("Recordings");
        browser.awaitText(".list", MARKUP + "\n" + MARKUP);
        assertThat(nurse.count("main img, header img")).isZero();
        assertThat(browser.errors()).isEmpty();

        browser.driver().get(hub.uri() + "#report?patient=GONE&course=1");
        browser.awaitText(".message", "There is no patient");
    }

    @Test
    void theViewerLeadsToWhatTheAnalysisRejected() throws IOException {
        hub.importAlpha("P1", "");
        nurse.open(hub);
        nurse.tap("Recordings");
        nurse.tap("Traces");
        browser.awaitText("output", "0:00 of 0:40");
        nurse.pick("Go to", "rejected");
        browser.await("the jolt's page", () -> browser.text("output").matches("0:2[5-8] of 0:40"));
        nurse.look("viewer-rejected");
    }

    @Test
    void aPatientIsAddedAndScoredByKeyboardAlone() {
        nurse.open(hub);
        browser.awaitText("main", "No patients yet");
        press(Keys.TAB, Keys.ENTER);
        nurse.enter("K1");
        browser.awaitText("main", "No report yet");
        while (!browser.driver().switchTo().activeElement().getText().equals("CRS-R")) {
            new Actions(browser.driver())
                    .keyDown(Keys.SHIFT)
                    .sendKeys(Keys.TAB)
                    .keyUp(Keys.SHIFT)
                    .perform();
        }
        press(Keys.ENTER);
        browser.awaitText("main", "Auditory");
        for (int subscale = 0; subscale < 6; subscale++) {
            press(Keys.TAB, Keys.ARROW_RIGHT);
        }
        browser.awaitText(".result", "Total 6 · MCS+");
        press(Keys.TAB, Keys.ENTER);
        browser.awaitText("#toast", "Saved for K1");
    }

    @Test
    void aSlipInAScoreIsCorrectedAndNotKeptAsASecondExamination() throws IOException {
        nurse.open(hub);
        nurse.addPatient("P1");
        scoreEveryRow(0);
        browser.awaitText("#toast", "total 0");
        scoreEveryRow(1);
        browser.awaitText("dialog", "The total was 0");
        nurse.look("correction");
        nurse.tap("Correct it");
        browser.awaitText("#toast", "total 6");
        assertThat(new PatientRecords(hub.store).get("P1").assessments())
                .extracting(saved -> saved.score().total())
                .containsExactly(6);
    }

    @Test
    void theSyncScreenFollowsAStickToTheHubAndBack(@TempDir Path folder) throws IOException {
        Stick stick = new Stick(Files.createDirectory(folder.resolve("stick")));
        try (Ward unit = Ward.hub(folder.resolve("unit"))) {
            unit.importAlpha("P1", "");
            new Pairing(hub.store).asHub(stick, "hub");
            new Pairing(unit.store).asUnit(stick, "ward", false);
            new Pairing(hub.store).asHub(stick, "hub");
            nurse.open(unit);
            nurse.tap("Sync");
            browser.awaitText(".verdict", "Waiting for the stick");
            browser.awaitText(".tiles", "Recordings waiting\n1");
            nurse.look("sync-waiting");
            SyncLock.whileHeld(unit.store, () -> {
                browser.awaitText(".verdict", "Syncing. Leave the stick in");
                return true;
            });
            new Sync(unit.store).run(stick, Progress.NONE);
            browser.awaitText(".verdict", "You may pull the stick\nTake it to the hub");
            nurse.look("sync-done");

            new Sync(hub.store).run(stick, Progress.NONE);
            new Sync(unit.store).run(stick, Progress.NONE);
            browser.awaitText(".verdict", "The hub has everything");
            nurse.tap("Recordings");
            browser.awaitText(".list", "On the hub");
        }
    }

    @Test
    void beyondLoopbackTheBrowserIsLetInOnlyByTheTokenThatTheUnitShows() throws IOException {
        hub.store.patients().add("P1");
        String token = hub.reopenToTheNetwork();
        nurse.open(hub);
        browser.awaitText("main", "Enter this unit's token");
        browser.driver().findElement(By.id("token")).sendKeys("WRONG", Keys.ENTER);
        browser.awaitText("main", "That is not this unit's token");
        browser.driver().findElement(By.id("token")).sendKeys(token, Keys.ENTER);
        browser.awaitText(".cards", "P1");
        assertThat(browser.driver().getCurrentUrl()).doesNotContain(token);
        nurse.tap("Sync");
        browser.awaitText("main", token);
        nurse.look("token");
    }

    @Test
    void aRefusedCodeKeepsWhatWasTypedAndSaysWhy() {
        nurse.open(hub);
        nurse.tap("Add a patient");
        nurse.enter("X".repeat(65));
        browser.awaitText("dialog", "1 to 64 characters");
        assertThat(nurse.script("return document.querySelector('dialog input').value"))
                .isEqualTo("X".repeat(65));
    }

    @Test
    void theBrowsersTimeIsOfferedWhenTheClocksDisagree() throws IOException {
        nurse.open(hub);
        nurse.addPatient("P1");
        nurse.tap("CRS-R");
        browser.awaitText("main", "Auditory");
        assertThat(browser.text("main")).doesNotContain("clock");

        nurse.script("const now = Date.now; Date.now = () => now() + 400 * 86400e3");
        browser.awaitText(".offer", "Use this browser’s time");
        nurse.look("wrong-clock");
        nurse.script("document.querySelectorAll('.offer input, [value=\"0\"]').forEach(box => box.click())");
        nurse.tap("Save and see the report");
        browser.awaitText("#toast", "coma");
        assertThat(new PatientRecords(hub.store)
                        .get("P1")
                        .assessments()
                        .get(0)
                        .when()
                        .date())
                .isAfter(LocalDate.now(ZoneId.systemDefault()).plusDays(398));
    }

    @Test
    void montagesSubtractWhatTheirNamesSay() {
        nurse.open(hub);
        Object rows = nurse.script("""
                return import('/charts/montage.js').then(({ montage, derive }) => {
                  const channels = ['Fp1', 'F3', 'C3', 'ECG'].map(label => ({ label, eeg: label !== 'ECG', faulty: label === 'C3' }));
                  const values = rows => derive(rows, [[10], [4], [1000], [7]]).map(([value], i) => `${rows[i].label} ${value}`);
                  return { average: values(montage('average', channels)), bipolar: values(montage('bipolar', channels)) };
                })""");
        assertThat(rows)
                .isEqualTo(Map.of(
                        "average", List.of("Fp1 3", "F3 -3", "C3 993", "ECG 7"),
                        "bipolar", List.of("Fp1–F3 6", "F3–C3 -996", "ECG 7")));
    }

    private static void scoreEveryRow(int score) {
        nurse.tap("CRS-R");
        browser.awaitText("main", "Tap the best response");
        nurse.script("document.querySelectorAll('[value=\"" + score + "\"]').forEach(box => box.click())");
        nurse.tap("Save and see the report");
    }

    private static void press(Keys... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }
}
