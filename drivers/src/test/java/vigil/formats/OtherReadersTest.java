package vigil.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.Progress;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Needs;
import vigil.fixtures.Outcome;
import vigil.formats.bids.BidsName;
import vigil.formats.bids.BidsWriter;

/** What Vigil writes, as other programs read it. */
class OtherReadersTest {
    private static final String MNE = """
            import sys, mne
            for name in sys.argv[1:]:
                raw = mne.io.read_raw(name, verbose='error')
                (raw.get_data() * 1e6).astype('>f8').tofile(name + '.values')
                with open(name + '.events', 'w', encoding='utf-8') as out:
                    print(raw.info['sfreq'], *raw.ch_names, file=out)
                    for event in raw.annotations:
                        print(event['onset'], event['duration'], event['description'], file=out)
            """;

    private final Recording written = Exports.recording(250, 1000);

    @TempDir
    Path folder;

    @Test
    void mneReadsTheSameValuesEventsAndGaps() throws IOException {
        Map<Path, Double> microvolts =
                Map.of(Exports.write(written, "bdf", folder), 0.001, Exports.write(written, "edf", folder), 0.03);
        Outcome.of(Needs.python("mne"), "-c", MNE, folder + "/export.bdf", folder + "/export.edf")
                .succeeded();
        for (Path file : microvolts.keySet()) {
            ByteBuffer values = ByteBuffer.wrap(Files.readAllBytes(Path.of(file + ".values")));
            assertThat(values.limit()).isEqualTo(4 * 1000 * Double.BYTES);
            assertValues((channel, i) -> values.getDouble((channel * 1000 + i) * Double.BYTES), microvolts.get(file));
            assertThat(Files.readAllLines(Path.of(file + ".events")))
                    .containsExactly(
                            "250.0 Fz T7 Ch3 ECG",
                            "0.0 0.0 start",
                            "0.5 0.25 yeux fermés",
                            "1.2 0.5 BAD_ACQ_SKIP packets were lost",
                            "1.4 0.0 in the gap",
                            "2.0 0.0 =1+1",
                            "2.0 0.0 2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bdf", "edf"})
    void biosigReadsTheSameValuesAndEvents(String format) throws IOException {
        String tool = Needs.tool("save2gdf");
        String file = Exports.write(written, format, folder).toString();
        Path table = folder.resolve("biosig.csv");
        Outcome.of(tool, "-CSV", file, table.toString()).succeeded();
        List<String[]> rows = Files.readAllLines(table, ISO_8859_1).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertThat(rows).hasSize(1000);
        // The tool prints six digits, which at 30,000 µV is a tenth of one.
        assertValues((channel, i) -> Double.parseDouble(rows.get(i)[channel]), 0.06);
        assertThat(Outcome.of(tool, "-JSON", file).succeeded().out())
                .contains("yeux fermés", "BAD_ACQ_SKIP", "in the gap");
    }

    @Test
    void aBidsDataSetGrowsByARecordingAtATime() throws IOException {
        writeDataSet();
        assertThat(folder.resolve("participants.tsv")).hasContent("participant_id\nsub-P01\nsub-P02");
        assertThat(folder.resolve("sub-P01/eeg/sub-P01_task-rest_channels.tsv"))
                .content()
                .contains("T7\tEEG\tuV", "ECG\tECG\tuV");
        assertThat(folder.resolve("sub-P01/eeg/sub-P01_task-rest_events.tsv"))
                .content()
                .contains("1.2\t0.5\tBAD_ACQ_SKIP", "2\t0\t'=1+1");
        assertThat(Samples.read(folder.resolve("sub-P02/ses-1/eeg/sub-P02_ses-1_task-rest_eeg.bdf"))
                        .samples())
                .isEqualTo(1000);
    }

    private void writeDataSet() throws IOException {
        new BidsWriter(folder, new BidsName("P-01", "", "rest")).write(written, "", Progress.NONE);
        new BidsWriter(folder, new BidsName("P02", "1", "rest")).write(written, "High-pass at 0.5 Hz.", Progress.NONE);
    }

    private void assertValues(ToDoubleBiFunction<Integer, Integer> read, double microvolts) {
        IntStream.range(0, 4)
                .forEach(channel -> assertThat(
                                Exports.difference(written.data()[channel], i -> read.applyAsDouble(channel, i)))
                        .isLessThan(microvolts));
    }
}
