package vigil.drivers.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.drivers.Device;
import vigil.drivers.Emulators;
import vigil.drivers.Streamed;
import vigil.drivers.profile.Profiles;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;

class ReplayTest {
    @TempDir
    Path folder;

    @Test
    void aFileAtOneOfTheChipsRatesIsPlayedSampleForSampleWithItsLabels() {
        Path path = Shared.path("data/eegmat/Subject00_1.edf");
        try (RecordingSource file = RecordingFiles.open(path);
                Device device = replay("emulator", path)) {
            Recording truth = file.readAll();
            Streamed streamed = Streamed.from(device, 1e6);
            assertThat(device.info().rateHz()).isEqualTo(500);
            assertThat(device.info().labels()).isEqualTo(truth.labels());
            assertThat(device.info().origin().simulated()).isFalse();
            assertThat(device.info().description()).startsWith("Replay of Subject00_1.edf");
            for (String label : truth.eeg().labels()) {
                assertThat(largestDifference(streamed.microvolts(label), truth.channel(label)))
                        .isLessThan(0.012);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {160, 256, 512})
    void anyOtherRateIsResampledWithoutSeams(double rateHz) throws IOException {
        try (Device device = replay("emulator", sines(rateHz, 1, 0))) {
            float[] played = Streamed.from(device, 1e6).microvolts("Cz");
            assertThat(played).hasSize(20 * 250);
            assertThat(device.info().warnings())
                    .anyMatch(warning -> warning.contains((int) rateHz + " Hz, so the replay is resampled"));
            for (int n = 50; n < played.length - 50; n++) {
                assertThat((double) played[n]).isCloseTo(sine(n / 250.0), within(0.3));
            }
        }
    }

    @Test
    void theFilesOwnGapsStayGaps() throws IOException {
        try (Device device = replay("emulator", sines(250, 1, 2))) {
            assertThat(Streamed.from(device, 1e6).gaps()).extracting(Gap::span).containsExactly(new Span(1250, 1750));
        }
    }

    @Test
    void whenInputsRunShortTheTenTwentySitesAreKeptAndTheRestAreNamed() throws IOException {
        try (Device device = replay("emulator", sines(250, 40, 0))) {
            assertThat(device.info().labels()).hasSize(32).contains("Cz");
            assertThat(device.info().warnings()).anyMatch(warning -> warning.contains("leaves out E32, E33"));
        }
    }

    private static Device replay(String profile, Path file) {
        return Devices.open(Profiles.load(profile), Emulators.FAST.replaying(file));
    }

    /** Twenty seconds, with Cz as the last channel and a hole from the fifth second on. */
    private Path sines(double rateHz, int channels, int holeSeconds) throws IOException {
        StringBuilder csv = new StringBuilder("time,");
        IntStream.range(1, channels).forEach(n -> csv.append("E").append(n).append(','));
        csv.append("Cz\n");
        for (int n = 0; n < 20 * rateHz; n++) {
            double seconds = n / rateHz;
            if (seconds < 5 || seconds >= 5 + holeSeconds) {
                csv.append(seconds)
                        .append(("," + (float) sine(seconds)).repeat(channels))
                        .append('\n');
            }
        }
        return Files.writeString(folder.resolve("sines.csv"), csv);
    }

    private static double sine(double seconds) {
        return 50 * Math.sin(2 * Math.PI * 10.3 * seconds);
    }

    private static double largestDifference(float[] played, float[] truth) {
        assertThat(played).hasSameSizeAs(truth);
        return IntStream.range(0, truth.length)
                .mapToDouble(n -> Math.abs(played[n] - truth[n]))
                .max()
                .orElseThrow();
    }
}
