package vigil.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.counts.Excerpt;
import vigil.formats.io.AtomicFile;

/** What Vigil writes, as Vigil reads it back. */
class ExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "bdf, 250, 1000, 0.004",
        "edf, 250, 1000, 0.03",
        "csv, 250, 1000, 0.0001",
        "bdf, 250, 1009, 0.004",
        "bdf, 256, 1009, 0.004",
        "csv, 256, 1009, 0.0001",
        "edf, 173.61, 1000, 0.03",
        "csv, 173.61, 1000, 0.0001",
        "bdf, 250, 40000, 0.004",
        "csv, 250, 40000, 0.0001"
    })
    void valuesEventsGapsAndTheSimulatedMarkComeBack(String format, double rateHz, int samples, double microvolts)
            throws IOException {
        Recording written = Exports.recording(rateHz, samples);
        Recording read = Samples.read(Exports.write(written, format, folder));
        assertThat(read.labels()).isEqualTo(written.labels());
        assertThat(read.eeg().labels()).isEqualTo(written.eeg().labels());
        assertThat(read.rateHz()).isCloseTo(rateHz, within(1e-4));
        assertThat(read.samples()).isEqualTo(samples);
        assertThat(Samples.gaps(read)).containsExactly(Exports.GAP);
        assertThat(events(read)).isEqualTo(events(written));
        assertThat(read.info().origin().simulated()).isTrue();
        for (String label : written.labels()) {
            float[] values = read.channel(label);
            assertThat(Exports.difference(written.channel(label), i -> values[i]))
                    .as(label)
                    .isLessThan(microvolts);
        }
    }

    @Test
    void countsThatFitAreWrittenExactlyAlsoFromAStretch() throws IOException {
        int[] counts = new Random(1).ints(400, -8388608, 8388608).toArray();
        counts[150] = -8388608;
        counts[151] = 8388607;
        Path file = EdfSample.bdf()
                .signal("Fz", "uV", "-187500 187500 -8388608 8388607", 100, i -> counts[i])
                .write(folder.resolve("in.bdf"));
        try (RecordingSource source = Excerpt.of(RecordingFiles.open(file), new Span(130, 390));
                CountSource read = (CountSource) RecordingFiles.open(Exports.write(source, "bdf", folder))) {
            assertThat(read.readCounts(new Span(0, 260))[0]).isEqualTo(Arrays.copyOfRange(counts, 130, 390));
            assertThat(read.info().channels()).isEqualTo(source.info().channels());
        }
    }

    @Test
    void anyNumberOfEventsFitsAndTriggersAreNotDoubled() throws IOException {
        Recording plain = Exports.recording(250, 1000);
        List<Event> many = IntStream.range(0, 3000)
                .mapToObj(i -> Event.at(i / 1000.0, "event " + i))
                .toList();
        assertThat(Samples.read(Exports.write(
                                new Recording(plain.info().withEvents(many), plain.data()), "edf", folder))
                        .info()
                        .events())
                .isEqualTo(many);

        Path file = EdfSample.bdf("Fz")
                .signal("Status", "", "-9 9 -9 9", 100, i -> i == 50 ? 3 : 0)
                .write(folder.resolve("in.bdf"));
        for (String format : List.of("bdf", "edf", "csv")) {
            assertThat(Samples.read(Exports.write(Samples.read(file), format, folder))
                            .info()
                            .events())
                    .containsExactly(Event.at(0.5, "3"));
        }
    }

    @Test
    void noCellOfATableIsAFormula() throws IOException {
        Recording plain = Exports.recording(250, 1000);
        List<Channel> channels =
                Stream.of("=A1", "+B", "@C", "-D").map(Channel::eeg).toList();
        String table = Files.readString(
                Exports.write(new Recording(plain.info().withChannels(channels), plain.data()), "csv", folder));
        assertThat(table).startsWith("Time,'=A1,'+B,'@C,'-D,").contains(",'=1+1 | 2,");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    private static List<String> events(Recording recording) {
        return recording.info().events().stream()
                .map(event -> event.sample(recording.rateHz()) + " " + event.durationSeconds() + " " + event.text())
                .toList();
    }
}
