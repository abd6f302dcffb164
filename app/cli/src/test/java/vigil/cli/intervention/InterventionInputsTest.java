package vigil.cli.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.cli.intervention.Days.number;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.dsp.filter.Resampler;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.fixtures.Outcome;

class InterventionInputsTest {
    @TempDir
    Path folder;

    private Cli cli;
    private Recording first;
    private Path before;

    @BeforeEach
    void writeTheFirstDay() {
        cli = new Cli(folder.resolve("data"));
        first = day(List.of("Fz", "Cz", "Pz", "O1"), 250, 1);
        before = file("before.bdf", first);
    }

    @Test
    void channelsAndRatesAreAligned() {
        Outcome outcome = run(file("after.bdf", day(List.of("O1", "O2", "Cz", "Fz"), 100, 2)))
                .succeeded();
        assertThat(outcome.json().get("channels")).isEqualTo(List.of("Fz", "Cz", "O1"));
        assertThat(outcome.err()).contains("Left out: Pz, O2", "250 Hz, 100 Hz");
        assertThat(folder.resolve("data/vigil.db")).doesNotExist();
    }

    @Test
    void twiceTheAmplitudeIsThreeHundredPercentMorePowerAndAFlatChannelHasNoPercentage() {
        float[][] rows = first.data().clone();
        rows[0] = new float[first.samples()];
        before = file("before.bdf", first.withData(rows));
        Outcome outcome =
                run(file("after.bdf", scaled(first, 2)), "--clean", "none").succeeded();
        assertThat(number(outcome.json(), "power_change.all.theta.percent")).isCloseTo(300, within(0.5));
        assertThat(number(outcome.json(), "power_change.all.theta.p_value")).isEqualTo(2.0 / 1001);
        assertThat(outcome.json("power_change")).containsOnlyKeys("central", "parietal", "all");
        assertThat(outcome.err()).contains("Flat before the treatment");
    }

    @Test
    void theSeedDecidesTheResultAndTheNumberOfCoresDoesNot() {
        Path after = file("after.bdf", day(first.labels(), 250, 2));
        Map<String, Object> result = run(after).succeeded().json();
        Outcome oneCore = Outcome.of(cli.process(
                List.of("-XX:ActiveProcessorCount=1"),
                "intervention",
                "--epochs",
                1,
                "--json",
                "--before",
                before,
                "--after",
                after));
        assertThat(oneCore.succeeded().json()).isEqualTo(result);
        assertThat(run(after, "--seed", 2).json("relevance")).isNotEqualTo(result.get("relevance"));
    }

    @Test
    void oneRecordingOnBothSidesIsRefusedInAnyGuise() {
        assertRefused(run(before), "hold the same recording");
        assertRefused(run(file("shorter.bdf", first.read(new Span(0, 9000)))), "hold the same recording");
        assertRefused(run(file("faster.bdf", Resampler.to(500, first)), "--clean", "none"), "hold the same recording");
    }

    @Test
    void tooLittleCleanDataIsRefusedWithTheRecordingsName() {
        Recording other = day(first.labels(), 250, 2);
        assertRefused(run(file("short.bdf", other.read(new Span(0, 5000)))), "short.bdf lasts 20 s");
        assertRefused(run(file("after.bdf", other), "--reject-uv", 5), "Too little clean data: before.bdf gives 0 s");
        assertRefused(run(file("dead.bdf", scaled(other, 0))), "No EEG channel is good");
        assertRefused(run(file("dead.bdf", scaled(other, 0)), "--clean", "none"), "dead.bdf is flat");
        assertRefused(run(file("other.bdf", day(List.of("C3", "C4"), 250, 2))), "no EEG channel in common");
    }

    @Test
    void slipsAreCaughtBeforeTheTraining() {
        assertRefused(cli.run("intervention", "--before", before, "--after", before, "--epochs", 0), "1 or more");
        assertRefused(run(before, "--save-model", folder.resolve("own.tflite")), "--patient");
        assertRefused(
                run(before, "--save-model", folder.resolve("spectrum.tflite"), "--patient", "P1"), "family of markers");
        assertRefused(run(before, "--report", before), "is not a report");
    }

    private Outcome run(Path after, Object... options) {
        Object[] args = Arrays.copyOf(
                new Object[] {"intervention", "--epochs", 1, "--json", "--before", before, "--after", after},
                8 + options.length);
        System.arraycopy(options, 0, args, 8, options.length);
        return cli.run(args);
    }

    private Path file(String name, Recording recording) {
        return Days.write(folder.resolve(name), recording);
    }

    private static Recording day(List<String> labels, double rateHz, long seed) {
        return SimulatedScalp.record(Days.PATIENT.withArtefacts(0, 0), labels, rateHz, 44, List.of(), seed);
    }

    private static Recording scaled(Recording recording, float factor) {
        float[][] rows = new float[recording.data().length][recording.samples()];
        for (int channel = 0; channel < rows.length; channel++) {
            for (int i = 0; i < recording.samples(); i++) {
                rows[channel][i] = factor * recording.data()[channel][i];
            }
        }
        return recording.withData(rows);
    }

    private static void assertRefused(Outcome outcome, String reason) {
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(reason);
    }
}
