package vigil.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Outcome;
import vigil.fixtures.Shared;
import vigil.fixtures.Signals;

class ErpCommandTest {
    @TempDir
    Path folder;

    private Outcome vigil(Object... args) {
        return new Cli(folder.resolve("data")).run(args);
    }

    private Path file(List<Event> events, double microvolts, long seed) throws IOException {
        return Oddball.write(Oddball.run(events, microvolts, seed), folder.resolve("run" + seed + ".bdf"));
    }

    @Test
    void aPlantedWaveIsDetectedWithItsLatencyAndSizeAndTheReportShowsIt() throws IOException {
        Path report = folder.resolve("p300.html");
        Map<String, Object> json = vigil("erp", file(Oddball.flashes(180, 1), 8, 1), "--json", "--report", report)
                .json();

        assertThat(json).containsEntry("detected", true).containsEntry("peak_channel", "Pz");
        assertThat((Integer) json.get("targets") + (Integer) json.get("nontargets"))
                .isEqualTo(180);
        assertThat((Double) json.get("peak_latency_s")).isCloseTo(Oddball.LATENCY_SECONDS, within(0.025));
        assertThat((Double) json.get("peak_amplitude_uv")).isCloseTo(8, within(1.5));
        assertThat(report).content().contains("Response detected", "Target less non-target at Pz", "Simulated data");
    }

    @Test
    void noResponseIsNotDetectedAndSaysWhatThatDoesNotMean() throws IOException {
        assertThat(vigil("erp", file(Oddball.flashes(120, 2), 0, 2)).succeeded().out())
                .contains("Not detected", "does not mean that the patient is not conscious");
    }

    @Test
    void tooFewFlashesCannotTellUntilRunsArePooled() throws IOException {
        Path first = file(Oddball.flashes(45, 3), 8, 3);
        Outcome alone = vigil("erp", first, "--json");
        assertThat(alone.json()).containsEntry("detected", null).containsEntry("auc", null);
        assertThat((String) alone.json("unavailable").get("detected")).startsWith("Cannot tell");

        assertThat(vigil("erp", first, file(Oddball.flashes(45, 4), 8, 4), "--json")
                        .json())
                .containsEntry("detected", true);
    }

    @Test
    void targetsInABlockOfTheirOwnCannotTell() throws IOException {
        List<Event> events = Oddball.flashes(100, 5).stream()
                .map(flash -> Event.at(flash.onsetSeconds(), flash.onsetSeconds() < 40 ? "target" : "nontarget"))
                .toList();
        assertThat(vigil("erp", file(events, 8, 5)).out()).contains("Cannot tell", "separate blocks");
    }

    @Test
    void aDetectionWithTargetsInAFixedTurnIsQualified() throws IOException {
        List<Event> events = IntStream.range(0, 80)
                .mapToObj(i -> Event.at(2 + 0.8 * i, i % 2 == 0 ? "target" : "nontarget"))
                .toList();
        assertThat(vigil("erp", file(events, 8, 10)).err()).contains("fixed turn");
        assertThat(vigil("erp", file(Oddball.flashes(80, 11), 8, 11)).err()).doesNotContain("fixed turn");
    }

    @Test
    void anUnknownEventListsThoseThatExistAndARunIsNeverCountedTwice() throws IOException {
        Path file = file(Oddball.flashes(60, 6), 0, 6);
        Outcome unknown = vigil("erp", file, "--target", "S 2", "--nontarget", "nontarget");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("'target' (", "'nontarget' (");

        Outcome twice = vigil("erp", file, Files.copy(file, folder.resolve("copy.bdf")));
        assertThat(twice.status()).isEqualTo(2);
        assertThat(twice.err()).contains("same signal");
    }

    @Test
    void storedRunsOfTwoPatientsAreNotPooled() throws IOException {
        String first = stored(file(Oddball.flashes(90, 7), 8, 7), "P01");
        String second = stored(file(Oddball.flashes(30, 8), 8, 8), "P02");
        assertThat(vigil("erp", first).out()).contains("Response detected");
        assertThat(vigil("erp", first, second).err()).contains("different patients");
    }

    private String stored(Path file, String patient) {
        return (String) vigil("import", file, "--patient", patient, "--json")
                .jsonList()
                .get(0)
                .get("recording");
    }

    @Test
    void flickerIsMeasuredAtBothFrequenciesAndAnInvalidTrialIsLeftOut() throws IOException {
        List<Event> events = new ArrayList<>(Oddball.flashes(100, 9));
        for (double start = 1.9; start < 80; start += 20) {
            events.add(Event.at(start, ProtocolEvents.trial(Side.LEFT)));
            events.add(new Event(start + 1, 10, ProtocolEvents.flicker(Side.LEFT, 6)));
            events.add(new Event(start + 1, 10, ProtocolEvents.flicker(Side.RIGHT, 7.5)));
        }
        events.add(Event.at(30, ProtocolEvents.invalid("frames were dropped")));
        Recording run = Oddball.run(events, 0, 9);
        double[] flicker = Signals.sine(3, 6, Oddball.RATE_HZ, run.samples());
        for (int i = 0; i < flicker.length; i++) {
            run.channel("Oz")[i] += (float) flicker[i];
        }

        Outcome outcome = vigil("erp", Oddball.write(run, folder.resolve("number.bdf")), "--json");

        Map<String, Object> json = outcome.json();
        assertThat((Integer) json.get("targets") + (Integer) json.get("nontargets"))
                .isEqualTo(75);
        assertThat(outcome.err()).contains("1 of 4 trials", "frames were dropped");
        Map<?, ?> shown = (Map<?, ?>) ((List<?>) json.get("flicker")).get(0);
        Map<?, ?> unseen = (Map<?, ?>) ((List<?>) json.get("flicker")).get(1);
        assertThat(shown.get("trials")).isEqualTo(3);
        assertThat((Double) shown.get("amplitude_uv")).isCloseTo(3, within(0.4));
        assertThat((Double) shown.get("p_value")).isLessThan(0.001);
        assertThat((Double) unseen.get("p_value")).isGreaterThan(0.05);
    }

    @Test
    void theBrainInvadersRunIsDetectedAndItsWeakPeakIsCalledSo() {
        Path report = folder.resolve("p300.html");
        Outcome outcome = vigil(
                "erp",
                Shared.path("data/p300-bi2012/subject01.csv"),
                "--target",
                2,
                "--nontarget",
                1,
                "--json",
                "--report",
                report);
        assertThat(outcome.json()).containsEntry("detected", true).containsEntry("targets", 128);
        assertThat((Double) outcome.json().get("auc")).isGreaterThan(0.85);
        assertThat((Double) outcome.json().get("peak_latency_s")).isBetween(0.25, 0.45);
        assertThat(outcome.err()).contains("within the noise");
        assertThat(report).content().contains("ms (peak)");
    }

    @Test
    void theMuseRunsAreDetectedWhenPooled() throws IOException {
        List<Object> args = new ArrayList<>(List.of("erp", "--target", 2, "--nontarget", 1, "--json"));
        try (Stream<Path> files = Files.list(Shared.path("data/p300-muse"))) {
            files.filter(file -> file.toString().endsWith(".csv")).sorted().forEach(args::add);
        }
        Map<String, Object> json = vigil(args.toArray()).json();
        assertThat(json).containsEntry("detected", true);
        assertThat((Double) json.get("auc")).isGreaterThan(0.70);
    }
}
