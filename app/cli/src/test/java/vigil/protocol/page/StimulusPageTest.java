package vigil.protocol.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import vigil.bedside.Chromium;
import vigil.cli.Cli;
import vigil.drivers.Device;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.math.Robust;
import vigil.dsp.signal.Event;
import vigil.fixtures.Eventually;
import vigil.fixtures.Needs;
import vigil.protocol.Chimes;
import vigil.protocol.Script;
import vigil.protocol.ShortProtocols;
import vigil.protocol.Task;
import vigil.protocol.Trial;
import vigil.protocol.page.Witness.Seen;

/** The page in a real Chromium, against the emulator in real time. */
class StimulusPageTest {
    /** More give a better figure for the timing error. */
    private static final int TRIALS = Integer.getInteger("vigil.trials", 1);

    private static Chromium browser;
    private static Witness witness;

    @TempDir
    Path folder;

    @BeforeAll
    static void openTheBrowser(@TempDir Path profile) throws IOException {
        Needs.tool("espeak-ng");
        browser = new Chromium(profile);
        witness = Witness.in(browser);
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"number", "audiovisual", "oddball"})
    void everyStimulusIsLoggedInOrderWhenItWasPresented(String paradigm) {
        try (Booth booth = new Booth(folder)) {
            Task task = open(booth, ShortProtocols.text(paradigm, TRIALS));
            start(task);
            Device device = booth.recorder().device();
            List<ProtocolEvents.Trial> logged = finish(booth, TRIALS);

            List<Trial> script = Script.draw(task, Booth.SEED);
            List<Event> events = booth.events().stream()
                    .filter(event -> event.text().endsWith("target"))
                    .toList();
            assertThat(logged)
                    .extracting(ProtocolEvents.Trial::target)
                    .isEqualTo(script.stream().map(Trial::side).toList());
            assertThat(events).extracting(Event::text).isEqualTo(texts(script));
            if (task.paradigm().visual()) {
                compare(paradigm + ", flashes", witness.flashes(), script, events, device);
            }
            if (task.flickers()) {
                assertThat(logged.get(0).flickers())
                        .extracting(ProtocolEvents.Flicker::frequencyHz)
                        .containsExactly(6.0, 7.5);
                // A busy machine can lose cycles, but never add any.
                assertThat(witness.flickerMillis("left")).hasSizeBetween(TRIALS, 22 * TRIALS);
                assertThat(witness.flickerMillis("right")).hasSizeBetween(TRIALS, 28 * TRIALS);
                System.out.printf(
                        Locale.ROOT, "| flicker | %.2f Hz | %.2f Hz |%n", flickerHz("left"), flickerHz("right"));
            } else {
                compare(paradigm + ", sounds", withoutInstructions(witness.sounds(), task), script, events, device);
            }
            System.out.println(paradigm + ", faults: "
                    + logged.stream().map(ProtocolEvents.Trial::fault).toList());
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    @SuppressWarnings("try")
    void aTestThatThePageHasNeverMetIsPlayedAndLogged() throws Exception {
        try (AutoCloseable listed = Chimes.register();
                Booth booth = new Booth(folder)) {
            open(booth, "paradigm = 'chimes'\nrounds = 1");
            assertThat(browser.text("main")).contains("Keep the screen to yourself.");
            watchLooks("centre", "color");
            browser.click(By.id("start"));
            booth.recorder();
            finish(booth, 1);

            assertThat(looks()).containsExactly("", "<b>Clap</b> now rgb(255, 200, 0)", "");
            assertThat(witness.sounds()).extracting(Seen::side).containsExactly("right");
            assertThat(booth.events())
                    .extracting(Event::text)
                    .filteredOn(text -> !text.startsWith("invalid/")) // a busy machine may be late
                    .containsExactly("protocol/short", "test/chimes", "trial/right", "chime", "clap", "quiet");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number | borderTopColor | rgb(51, 51, 51) | rgb(255, 255, 255)",
                "audiovisual | backgroundColor | rgb(0, 177, 64) | rgb(0, 0, 0)"
            })
    void theOtherDigitIsFaintOnlyDuringTheInstructionAndThenFlashesAlike(
            String paradigm, String property, String resting, String lit) {
        try (Booth booth = new Booth(folder)) {
            Task task = open(booth, ShortProtocols.text(paradigm, 1));
            Trial trial = Script.draw(task, Booth.SEED).get(0);
            Side other = trial.side() == Side.LEFT ? Side.RIGHT : Side.LEFT;
            watchLooks(other.word(), "opacity", property);
            start(task);
            booth.recorder();
            finish(booth, 1);

            String digit = trial.digits().get(other);
            String rest = digit + " 1 " + resting;
            String flash = digit + " 1 " + lit;
            assertThat(looks())
                    .containsSubsequence(digit + " 0.2 " + resting, rest)
                    .endsWith(rest, flash, rest, flash, rest, flash, rest, "");
        }
    }

    @Test
    void flickerWaitsForTheWarningAndOneKeyStopsEverything() {
        try (Booth booth = new Booth(folder)) {
            Task task = open(booth, longTrials("number"));
            assertThat(browser.text("main")).contains("Flicker can provoke seizures");
            assertThat(browser.driver().findElement(By.id("start")).isEnabled()).isFalse();
            start(task);
            browser.await("flicker", () -> witness.flickerMillis("left").length > 0);

            new Actions(browser.driver()).sendKeys(Keys.SPACE).perform();

            assertThat(browser.driver().findElement(By.id("stage")).isDisplayed())
                    .isFalse();
            int flickers = witness.flickerMillis("left").length;
            browser.awaitText("h1", "stopped");
            assertThat(booth.trials())
                    .singleElement()
                    .extracting(ProtocolEvents.Trial::fault)
                    .isNotNull();
            assertThat(witness.flickerMillis("left")).hasSize(flickers);
            assertThat(booth.events()).extracting(Event::text).contains("Seizure warning confirmed");
            browser.click(By.linkText("Next"));
            browser.awaitText("main", "The recording is saved");
        }
    }

    @Test
    void aHiddenTabSpoilsItsTrialAndThePageFollowsAStopOnTheUnit() {
        try (Booth booth = new Booth(folder)) {
            // Hidden during the instruction, before a busy machine can spoil the trial in another way.
            start(open(booth, ShortProtocols.with(longTrials("number"), "instruction_s = 60")));
            browser.awaitText("#progress", "Trial 1");

            hideForAMoment();

            browser.awaitText("main", "The page was hidden");
            browser.click(By.id("resume"));
            Eventually.holds(() -> ProtocolEvents.trials(booth.events()).size() == 2);
            booth.recorder().stop();
            browser.awaitText("main", "The unit has ended the recording");
            assertThat(booth.trials().get(0).fault()).isEqualTo("the page was hidden");
        }
    }

    @Test
    void droppedFramesSpoilTheirTrialAndALostConnectionStopsTheFlicker() {
        try (Booth booth = new Booth(folder)) {
            start(open(booth, ShortProtocols.with(longTrials("number"), "dropped_frames = 0")));
            browser.await("flicker", () -> witness.flickerMillis("left").length > 0);

            browser.driver().executeScript("for (const end = performance.now() + 200; performance.now() < end;);");
            Eventually.holds(
                    () -> booth.events().stream().anyMatch(event -> event.text().startsWith("invalid/")));
            booth.cutConnection();

            browser.awaitText("main", "did not answer");
            assertThat(browser.driver().findElement(By.id("stage")).isDisplayed())
                    .isFalse();
            booth.recorder().stop();
            assertThat(booth.trials())
                    .extracting(ProtocolEvents.Trial::fault)
                    .containsExactly("the screen dropped frames");
        }
    }

    @Test
    void recordServesThePageAndEndsWithIt() throws IOException, InterruptedException {
        ShortProtocols.install(folder, "short", ShortProtocols.text("oddball", 1));
        Path notes = folder.resolve("notes");
        Process record = new Cli(folder)
                .process(List.of(), (Object[])
                        "record --device emulator-cyton --patient P1 --protocol short --no-report".split(" "))
                .redirectError(notes.toFile())
                .start();
        try {
            Eventually.holds(
                    () -> !record.isAlive() || contentOf(notes.toFile()).contains("Start button"));
            Matcher address = Pattern.compile("http://127.0.0.1:\\d+/").matcher(contentOf(notes.toFile()));
            assertThat(address.find()).as(contentOf(notes.toFile())).isTrue();
            browser.driver().switchTo().newWindow(WindowType.TAB).get(address.group()); // no witness here
            browser.click(By.id("start"));
            browser.awaitText("h1", "complete");

            assertThat(record.waitFor()).isZero();
            String id = new String(record.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("[ :]")[1];
            assertThat(new Cli(folder).run("erp", id, "--json").json())
                    .containsEntry("targets_presented", 2)
                    .containsEntry("nontargets_presented", 4)
                    .containsEntry("detected", null);
        } finally {
            record.destroyForcibly();
            closeOtherTab();
        }
    }

    private Task open(Booth booth, String protocol) {
        Task task = ShortProtocols.install(folder, "short", protocol).task();
        browser.driver().get("about:blank");
        browser.errors();
        browser.driver().get(booth.uri() + "stimuli?protocol=short&patient=P1");
        witness.awaitReady();
        return task;
    }

    private static void start(Task task) {
        if (task.flickers()) {
            browser.click(By.id("confirm"));
        }
        browser.click(By.id("start"));
    }

    private static List<ProtocolEvents.Trial> finish(Booth booth, int count) {
        for (int trial = 1; trial <= count; trial++) {
            int wanted = trial;
            Eventually.holds(() -> ProtocolEvents.trials(booth.events()).size() >= wanted);
        }
        List<ProtocolEvents.Trial> trials = booth.trials();
        browser.awaitText("h1", "complete");
        return trials;
    }

    /** Notes each change in that part of the stage: its text with those computed styles, or "" while it is hidden. */
    private static void watchLooks(String id, String... properties) {
        browser.driver().executeScript("""
                const [box, properties] = [document.getElementById(arguments[0]), arguments[1]];
                window.looks = [];
                new MutationObserver(() => {
                  const styles = properties.map(name => getComputedStyle(box)[name]);
                  const look = box.hidden ? '' : [box.textContent, ...styles].join(' ');
                  if (look !== looks.at(-1)) looks.push(look);
                }).observe(box, { attributes: true });
                """, id, List.of(properties));
    }

    private static List<String> looks() {
        return ((List<?>) browser.driver().executeScript("return looks"))
                .stream().map(String.class::cast).toList();
    }

    /** Long enough that none ends by itself during a test. */
    private static String longTrials(String paradigm) {
        return ShortProtocols.text(paradigm, 3).replace("count = 6", "count = 200");
    }

    private static void hideForAMoment() {
        browser.driver().switchTo().newWindow(WindowType.TAB);
        closeOtherTab();
    }

    private static void closeOtherTab() {
        if (browser.driver().getWindowHandles().size() > 1) {
            browser.driver().close();
            browser.driver()
                    .switchTo()
                    .window(browser.driver().getWindowHandles().iterator().next());
        }
    }

    private static List<String> texts(List<Trial> script) {
        return script.stream()
                .flatMap(trial -> trial.cues().stream().map(cue -> trial.isTarget(cue) ? "target" : "nontarget"))
                .toList();
    }

    /** A trial's first two sounds are the instruction's. */
    private static List<Seen> withoutInstructions(List<Seen> sounds, Task task) {
        return IntStream.range(0, sounds.size())
                .filter(i -> i % (task.stimuli().count() + 2) >= 2)
                .mapToObj(sounds::get)
                .toList();
    }

    private static double flickerHz(String side) {
        double[] times = witness.flickerMillis(side);
        double[] periods = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
        return 1000 / Robust.median(periods);
    }

    /** Prints the error. The limit is wide enough for a busy machine, and still ties each event to its own stimulus. */
    private static void compare(String what, List<Seen> seen, List<Trial> script, List<Event> events, Device device) {
        assertThat(seen)
                .extracting(Seen::side)
                .isEqualTo(script.stream()
                        .flatMap(trial -> trial.cues().stream())
                        .map(cue -> cue.side().word())
                        .toList());
        double[] errors = IntStream.range(0, seen.size())
                .filter(i -> !Double.isNaN(seen.get(i).wallMillis()))
                .mapToDouble(i -> 1000
                        * (events.get(i).onsetSeconds()
                                - Witness.sampleSeconds(device, seen.get(i).wallMillis())))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f ms | %.1f to %.1f ms |%n",
                what,
                errors.length,
                Robust.median(errors),
                Robust.quantile(errors, 0.05),
                Robust.quantile(errors, 0.95));
        assertThat(Robust.median(errors)).isCloseTo(0, within(250.0));
    }
}
