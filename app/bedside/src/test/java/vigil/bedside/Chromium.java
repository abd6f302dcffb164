package vigil.bedside;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.FluentWait;
import vigil.fixtures.Needs;

/** A real headless Chromium with a fresh profile, kept off the network. Skips the test where none is installed. */
public final class Chromium implements AutoCloseable {
    /** Generous, for a loaded machine; a condition that holds ends the wait at once. */
    private static final Duration PATIENCE = Duration.ofSeconds(120);

    /** Held here because the log manager forgets the level of a logger that nobody holds. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    public Chromium(Path profileFolder, String... moreArguments) {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Needs.tool("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--user-data-dir=" + profileFolder)
                .addArguments(moreArguments);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(Needs.tool("chromedriver")))
                        .build(),
                options);
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** The size of the page itself, without any window frame. */
    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The text that a person sees in the first element that the CSS selector finds. */
    public String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText();
    }

    public void await(String what, BooleanSupplier condition) {
        new FluentWait<>(driver)
                .withTimeout(PATIENCE)
                .pollingEvery(Duration.ofMillis(100))
                .ignoring(WebDriverException.class)
                .withMessage(() -> what + ", while the page shows:\n" + text("body") + "\n" + errors())
                .until(ignored -> condition.getAsBoolean());
    }

    public void awaitText(String selector, String part) {
        await("'" + part + "' in " + selector, () -> text(selector).contains(part));
    }

    /** Waits until the element is there and enabled, then clicks it. */
    public void click(By target) {
        await("a click on " + target, () -> {
            var element = driver.findElement(target);
            boolean ready = element.isDisplayed() && element.isEnabled();
            if (ready) {
                element.click();
            }
            return ready;
        });
    }

    /** Uncaught script errors, failed requests and policy violations since the last call. */
    public List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(entry -> entry.getMessage())
                .toList();
    }

    public void screenshot(Path png) throws IOException {
        Files.write(png, driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
