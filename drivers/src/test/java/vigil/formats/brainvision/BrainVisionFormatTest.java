package vigil.formats.brainvision;

import static org.assertj.core.api.Assertions.assertThat;
import static vigil.formats.BrainVisionSample.HEADER;
import static vigil.formats.BrainVisionSample.MARKERS;
import static vigil.formats.Samples.assertRefused;
import static vigil.formats.Samples.assertSameSignal;
import static vigil.formats.Samples.gaps;
import static vigil.formats.Samples.read;
import static vigil.formats.Samples.warnings;
import static vigil.formats.TextSamples.value;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.formats.BrainVisionSample;
import vigil.formats.TextSamples;

class BrainVisionFormatTest {
    @TempDir
    Path folder;

    private Path header;
    private Path data;
    private Recording clean;

    @BeforeEach
    void writeACleanRecording() throws IOException {
        header = BrainVisionSample.write(folder);
        data = folder.resolve("sample.eeg");
        clean = read(header);
    }

    @Test
    void eachChannelHasItsOwnResolutionAndUnitAndAnyOfTheThreeFilesNamesTheRecording() {
        assertThat(clean.channel("Fz")).hasSize(500).startsWith(-62.5f, -16.25f);
        assertThat(clean.channel("Cz")).startsWith(62.5f, 16.25f);
        assertThat(clean.info().events()).contains(Event.at(1, "S  2"));
        assertSameSignal(read(data), clean);
        assertSameSignal(read(folder.resolve("sample.vmrk")), clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16"})
    void aHeaderEditedOnWindowsReadsTheSame(String charset) throws IOException {
        Files.writeString(header, HEADER.replace("\n", "\r\n").replace("0.25", "0,25"), Charset.forName(charset));
        assertSameSignal(read(header), clean);
    }

    @Test
    void aSetThatWasRenamedWithoutEditingItsHeaderIsFound() throws IOException {
        Files.move(data, folder.resolve("P1.EEG"));
        Files.move(folder.resolve("sample.vmrk"), folder.resolve("P1.VMRK"));
        Recording renamed = read(Files.move(header, folder.resolve("P1.VHDR")));
        assertSameSignal(renamed, clean);
        assertThat(warnings(renamed)).contains("P1.EEG was read");
    }

    @Test
    void floatsMayLieChannelAfterChannel() throws IOException {
        ByteBuffer floats = ByteBuffer.allocate(4000).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 1000).forEach(i -> floats.putFloat((int) (value(i % 500) * (i < 500 ? 4 : -4))));
        Files.write(data, floats.array());
        Files.writeString(header, HEADER.replace("INT_16", "IEEE_FLOAT_32").replace("MULTIPLEXED", "VECTORIZED"));
        assertSameSignal(read(header), clean);
    }

    @Test
    void samplesMayBeText() throws IOException {
        Files.writeString(data, TextSamples.table("Fz Cz", row -> 4 * value(row) + " " + -4 * value(row)));
        Files.writeString(header, HEADER.replace("BINARY", "ASCII") + "[ASCII Infos]\nSkipLines=1\n");
        assertSameSignal(read(header), clean);
    }

    @Test
    void aLaterSegmentBecomesAGap() throws IOException {
        Files.writeString(folder.resolve("sample.vmrk"), MARKERS + "Mk3=New Segment,,126,1,0,20240301101503500000\n");
        assertThat(gaps(read(header))).containsExactly(new Span(125, 875));
        assertThat(read(header).info().events()).contains(Event.at(4, "S  2"));
    }

    @Test
    void whatIsThereIsReadWhenTheHeaderClaimsMore() throws IOException {
        Files.writeString(header, HEADER.replace("[Binary", "DataPoints=4000000000\n[Binary"));
        assertSameSignal(read(header), clean);
        assertThat(warnings(read(header))).contains("claims 4000000000 samples");
    }

    @Test
    void missingMarkersAreAWarningAndMissingSamplesARefusal() throws IOException {
        Files.delete(folder.resolve("sample.vmrk"));
        assertThat(warnings(read(header))).contains("sample.vmrk is missing");
        Files.writeString(data, "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 2000\n");
        assertRefused(header, "sample.eeg", "Git LFS");
        Files.delete(data);
        assertRefused(header, "sample.eeg is missing");
    }
}
