package vigil.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.fixtures.Outcome;
import vigil.fixtures.Signals;

class AnalyzeCommandTest {
    private static final int RATE_HZ = 125;

    @TempDir
    Path folder;

    private Cli vigil;
    private Path file;

    /** 40 s of 10 Hz, then 40 s of 5 Hz. */
    @BeforeEach
    void writeARecording() throws IOException {
        vigil = new Cli(folder.resolve("data"));
        StringBuilder table = new StringBuilder("Time,Pz\n");
        double[] noise = Signals.noise(1, 80 * RATE_HZ);
        for (int i = 0; i < noise.length; i++) {
            double seconds = (double) i / RATE_HZ;
            double microvolts = 20 * Math.sin(2 * Math.PI * (seconds < 40 ? 10 : 5) * seconds) + noise[i];
            table.append(seconds).append(',').append(microvolts).append('\n');
        }
        file = Files.writeString(folder.resolve("eeg.csv"), table);
    }

    @Test
    void fromAndToPickAStretchAndAFileStoresNothing() {
        assertThat(spectrum("--to", "40")).isEqualTo(10);
        assertThat(spectrum("--from", "40")).isEqualTo(5);
        assertThat(vigil.dataFolder()).doesNotExist();
    }

    @Test
    void familyThatCannotBeComputedSaysWhy() {
        Outcome outcome = vigil.run("analyze", file, "--clean", "none", "--json");

        assertThat((Double) outcome.json("markers").get("spectrum.Pz.alpha")).isCloseTo(0.5, within(0.01));
        assertThat(outcome.json("unavailable")).containsKeys("network", "wakefulness");
        assertThat(outcome.json("markers").keySet()).noneMatch(name -> name.startsWith("network."));
    }

    @Test
    void badSourceAmongSeveralIsNamedAndTheOthersGetALineAndAReportEach() {
        Outcome outcome =
                vigil.run("analyze", file, "gone.edf", file, "--only", "spectrum", "--json", "--report", folder);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("gone.edf");
        assertThat(outcome.out()).hasLineCount(2);
        assertThat(folder.resolve("eeg.csv.html")).isNotEmptyFile();
        assertThat(folder.resolve("eeg.csv-2.html")).isNotEmptyFile();
    }

    @Test
    void reportReplacesAnEarlierReportButNeverARecording() throws IOException {
        byte[] before = Files.readAllBytes(file);
        for (int round = 0; round < 2; round++) {
            vigil.run("analyze", file, "--only", "spectrum", "--report", folder.resolve("r.html"))
                    .succeeded();
        }

        assertThat(vigil.run("analyze", file, "--report", file).status()).isEqualTo(2);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void mistakesGetOneMessageAndStatusTwo() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.edf"));
        for (List<?> arguments : List.<List<?>>of(
                List.of("analyze", empty),
                List.of("analyze", "abc123"),
                List.of("analyze", file, "--only", "spectra"),
                List.of("analyze", file, "--from", "90"),
                List.of("analyze", file, "--clean", "hard"),
                List.of("analyze", file, "--fast"))) {
            Outcome outcome = vigil.run(arguments.toArray());

            assertThat(outcome.status()).as("%s", arguments).isEqualTo(2);
            assertThat(outcome.err()).startsWith("vigil: ").hasLineCount(1);
        }
    }

    private double spectrum(String option, String seconds) {
        return (Double) vigil.run("analyze", file, "--only", "spectrum", option, seconds, "--json")
                .json("markers")
                .get("spectrum.Pz.peak_hz");
    }
}
