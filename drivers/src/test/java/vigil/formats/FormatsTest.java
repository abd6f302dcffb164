package vigil.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.io.AtomicFile;
import vigil.formats.reading.Format;
import vigil.formats.reading.ReadOptions;
import vigil.formats.reading.Reading;
import vigil.formats.writing.Export;
import vigil.formats.writing.WritableFormat;

class FormatsTest {
    private static final float[] SAMPLES = {1.5f, -2, 30};
    private static final String PART = "signal.xml";
    private static final String START = "<?xml version='1.0'?><toy>";
    private static final Recording RECORDING = recording(SAMPLES);

    /** The toy comes last, so no known format may take its files first. */
    private final Formats formats = new Formats(Stream.concat(Formats.KNOWN.all().stream(), Stream.of(new ToyFormat()))
            .toList());

    @TempDir
    Path folder;

    /** One channel as XML, which lies bare, in a zip or in a folder. */
    private static final class ToyFormat implements Format, WritableFormat {
        @Override
        public List<String> names() {
            return List.of("Toy", "ToyZip", "ToyFolder");
        }

        @Override
        public boolean recognises(Path file, byte[] head) {
            String start = new String(head, UTF_8);
            return start.startsWith(START) || (start.startsWith("PK") && start.contains(PART));
        }

        @Override
        public boolean recognisesFolder(Path folder) {
            return Files.exists(folder.resolve(PART));
        }

        @Override
        public boolean claimsInSearch(Path file, byte[] head) {
            return recognises(file, head);
        }

        @Override
        public RecordingSource open(Reading reading) throws IOException {
            Path file = reading.file();
            if (Files.isDirectory(file)) {
                return parse(file.resolve(PART));
            } else if (Files.readAllBytes(file)[0] == '<') {
                return parse(file);
            }
            try (FileSystem zip = FileSystems.newFileSystem(file)) {
                return parse(zip.getPath(PART));
            }
        }

        @Override
        public Path dataFile(Export export) {
            return export.format().equals("toyfolder") ? export.out().resolve(PART) : export.out();
        }

        @Override
        public List<String> write(RecordingSource source, Export export, Progress progress) throws IOException {
            byte[] xml = (START + Arrays.toString(source.readAll().data()[0]) + "</toy>").getBytes(UTF_8);
            AtomicFile.write(dataFile(export), out -> {
                if (export.format().equals("toyzip")) {
                    ZipOutputStream zip = new ZipOutputStream(out);
                    zip.putNextEntry(new ZipEntry(PART));
                    zip.write(xml);
                    zip.finish();
                } else {
                    out.write(xml);
                }
            });
            return List.of("Only the first channel was written.");
        }

        private static Recording parse(Path xml) throws IOException {
            String[] cells = Files.readString(xml).replaceAll(".*\\[|].*", "").split(", ", -1);
            float[] samples = new float[cells.length];
            for (int i = 0; i < cells.length; i++) {
                samples[i] = Float.parseFloat(cells[i]);
            }
            return recording(samples);
        }
    }

    @ParameterizedTest
    @CsvSource({"a.toy, web page", "a.TOYZIP, compressed archive", "a.toyfolder, a folder"})
    void oneClassWritesAndReadsWhatIsRefusedWithoutIt(String name, String refusal) throws IOException {
        Path path = folder.resolve(name);

        assertThat(write(path, "", false)).containsExactly("Only the first channel was written.");

        assertThat(open(path).readAll().channel("Cz")).containsExactly(SAMPLES);
        Samples.assertRefused(path, refusal);
    }

    @Test
    void whatNoFormatTakesIsStillNamedForWhatItIs() throws IOException {
        Path xml = Files.writeString(folder.resolve("b.xml"), "<?xml version='1.0'?><other/>");
        Path zip = Files.writeString(folder.resolve("b.zip"), "PK\3\4");

        assertThatThrownBy(() -> open(xml)).hasMessageContaining("web page");
        assertThatThrownBy(() -> open(zip)).hasMessageContaining("compressed archive");
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Brain Vision Data Exchange Header File", "%OpenBCI Raw EEG Data"})
    void aWebPageThatShowsARecordingIsAWebPage(String firstLine) throws IOException {
        Samples.assertRefused(Files.writeString(folder.resolve("a.txt"), "<html>\n" + firstLine), "web page");
    }

    @Test
    void messagesTakeTheirChoicesFromTheList() throws IOException {
        Path binary = Files.write(folder.resolve("a.bin"), new byte[] {1, 2, 3, 4});

        assertThatThrownBy(() -> open(binary)).hasMessageContaining("CSV, TSV, Toy, ToyZip or ToyFolder)");
        assertThatThrownBy(() -> write(folder.resolve("a.edf"), "gdf", false))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContainingAll("'gdf'", "--format bdf, edf, csv, bids, toy, toyzip or toyfolder.");
    }

    @Test
    void aSearchFindsAFolderAsOneRecording() throws IOException {
        List<Path> paths = Stream.of("a.toy", "b.toyfolder", "deeper/c.toyzip")
                .map(folder::resolve)
                .toList();
        for (Path path : paths) {
            write(path, "", false);
        }
        List<String> warnings = new ArrayList<>();

        assertThat(RecordingSearch.in(formats, List.of(folder), warnings::add)).isEqualTo(paths);
        assertThat(RecordingSearch.in(formats, List.of(paths.get(1)), warnings::add))
                .containsExactly(paths.get(1));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNamedFormatGoesBeforeTheEndingAndReplacesOnlyOnRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("a.edf"), "mine");

        assertThatThrownBy(() -> write(file, "CSV", false)).hasMessageContaining("exists");
        assertThat(file).hasContent("mine");
        write(file, "CSV", true);
        assertThat(file).content().startsWith("Time,Cz,");
    }

    @Test
    void noPartOfAnOriginalIsReplaced() throws IOException {
        Path header = Files.writeString(folder.resolve("a.vhdr"), "header");
        Path data = Files.writeString(folder.resolve("a.eeg"), "samples");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), data);
        Path whole = folder.resolve("b.toyfolder");
        write(whole, "", false);

        Map.of(data, header, header, data, link, header, whole.resolve(PART), whole)
                .forEach((out, original) -> assertThatThrownBy(() -> write(out, "csv", true, original))
                        .hasMessageContaining("holds the original"));
        assertThat(data).hasContent("samples");
    }

    private RecordingSource open(Path path) {
        return formats.open(new Reading(path, ReadOptions.NONE));
    }

    private List<String> write(Path out, String format, boolean replace, Path... originals) throws IOException {
        return formats.write(
                RECORDING, new Export(out, format, replace, List.of(originals), Export.About.NOTHING), Progress.NONE);
    }

    private static Recording recording(float[] samples) {
        RecordingInfo info = new RecordingInfo(
                List.of(Channel.eeg("Cz")), 100, samples.length, List.of(), List.of(), Origin.SIMULATED, List.of());
        return new Recording(info, new float[][] {samples});
    }
}
