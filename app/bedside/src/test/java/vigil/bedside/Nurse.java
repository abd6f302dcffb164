package vigil.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Uses the page by the words on it. With {@code -Dvigil.screenshots=FOLDER}, keeps a picture of each screen looked at. */
final class Nurse {
    private static final String PICTURES = System.getProperty("vigil.screenshots");

    private final Chromium browser;

    Nurse(Chromium browser) {
        this.browser = browser;
    }

    void open(Ward ward) {
        browser.resize(800, 480);
        browser.driver().get(ward.uri().toString());
    }

    void tap(String words) {
        String control = "*[self::a or self::button or self::label][normalize-space()='" + words + "']";
        browser.click(By.xpath("//dialog//" + control + " | /html[not(//dialog)]//" + control));
    }

    void enter(String text) {
        browser.await("a text field", () -> count("dialog input") == 1);
        browser.driver().switchTo().activeElement().sendKeys(text, Keys.ENTER);
    }

    void pick(String menu, String option) {
        browser.click(By.xpath("//select[@aria-label='" + menu + "']/option[contains(., '" + option + "')]"));
    }

    void addPatient(String code) {
        tap("Add a patient");
        enter(code);
        browser.awaitText("#chosen", code);
    }

    void startRecording(String code) {
        addPatient(code);
        tap("Record");
        tap("Until stopped");
        tap("Start recording " + code);
        awaitTracesPast(0);
    }

    void awaitTracesPast(double seconds) {
        browser.await("traces past " + seconds + " s", () -> tracesUntil() > seconds);
    }

    double tracesUntil() {
        return ((Number) script("return Number(document.querySelector('[data-until]')?.dataset.until ?? 0)"))
                .doubleValue();
    }

    /** The text of the page inside the frame. */
    void awaitInFrame(String part) {
        String text = "return document.querySelector('iframe')?.contentDocument.body?.innerText ?? ''";
        browser.await(
                "'" + part + "' in the frame", () -> script(text).toString().contains(part));
    }

    int count(String selector) {
        return browser.driver().findElements(By.cssSelector(selector)).size();
    }

    Object script(String source) {
        return browser.driver().executeScript(source);
    }

    /** Audits the screen in both themes, at laptop size and on the unit's display. */
    void look(String screen) throws IOException {
        for (int[] size : new int[][] {{1366, 768}, {800, 480}}) {
            browser.resize(size[0], size[1]);
            if (PICTURES != null) {
                script("return new Promise(done => setTimeout(done, 400))");
                browser.screenshot(Files.createDirectories(Path.of(PICTURES)).resolve(size[0] + "-" + screen + ".png"));
            }
            try (InputStream audit = Nurse.class.getResourceAsStream("audit.js")) {
                List<?> problems = (List<?>) script(new String(audit.readAllBytes(), StandardCharsets.UTF_8));
                assertThat(problems)
                        .as("%s at %d by %d", screen, size[0], size[1])
                        .isEmpty();
            }
        }
    }
}
