package vigil.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.fixtures.Shared;

/** A patient's periodic discharges, there from the first second, as the bedside sees them. */
class PatternPageTest {
    @Test
    void oneAmberNoticeComesAndTheSavedRecordingLeadsWithThePattern(@TempDir Path data, @TempDir Path profile)
            throws IOException {
        Path clip = Shared.path("data/icu/patterns/GPD_sample1.edf");
        try (Ward ward = Ward.replaying(data, 2, clip);
                Chromium browser = new Chromium(profile)) {
            Nurse nurse = new Nurse(browser);
            nurse.open(ward);
            nurse.script("""
                    window.notices = [];
                    new MutationObserver(() => notices.push(document.querySelector('#alerts .warning span')?.textContent))
                      .observe(document.querySelector('#alerts'), { childList: true });
                    """);
            nurse.startRecording("P1");
            browser.awaitText("#alerts .warning", "For a clinician to look at");
            nurse.look("pattern-notice");

            browser.awaitText("main", "The recording is saved");
            browser.awaitText(".listed", "read by a neurophysiologist");
            nurse.look("pattern-saved");
            assertThat(nurse.script("return notices.filter(text => text?.includes('clinician')).length"))
                    .isEqualTo(1L);

            nurse.tap("See the report");
            nurse.awaitInFrame("For a clinician to look at");
            nurse.look("pattern-report");
            nurse.tap("Traces");
            browser.awaitText(".listed", "Periodic discharges");
            nurse.look("pattern-viewer");
        }
    }
}
