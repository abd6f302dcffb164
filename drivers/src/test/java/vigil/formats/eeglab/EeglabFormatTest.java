package vigil.formats.eeglab;

import static org.assertj.core.api.Assertions.assertThat;
import static vigil.formats.Samples.assertRefused;
import static vigil.formats.Samples.assertSameSignal;
import static vigil.formats.Samples.read;
import static vigil.formats.Samples.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.signal.Recording;
import vigil.formats.EeglabSample;
import vigil.formats.TextSamples;

class EeglabFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "false,false,false",
        "false,false,true",
        "false,true,false",
        "false,true,true",
        "true,false,true",
        "true,true,false"
    })
    void everyLayoutGivesTheSameRecording(boolean withFdt, boolean nested, boolean compressed) throws IOException {
        Recording recording = read(EeglabSample.write(folder, withFdt, nested, compressed));
        assertSameSignal(recording, read(Files.writeString(folder.resolve("same.csv"), TextSamples.table())));
        assertThat(warnings(recording)).isEmpty();
    }

    @Test
    void aShortDataFileIsReadAsFarAsItGoesAndAMissingOneIsNamed() throws IOException {
        Path set = EeglabSample.write(folder, true, true, true);
        Path data = folder.resolve("sample.fdt");
        Files.write(data, Arrays.copyOf(Files.readAllBytes(data), 19));
        assertThat(read(set).channel("Fz")).containsExactly(-62.5f, -16.25f);
        assertThat(warnings(read(set))).contains("claims 500 samples");
        Files.delete(data);
        assertRefused(set, "sample.fdt is missing");
    }

    @Test
    void aSetThatIsCutWithinItsSamplesGivesThoseBeforeTheCut() throws IOException {
        Path set = EeglabSample.write(folder, false, true, false);
        Recording cut = read(Files.write(set, Arrays.copyOf(Files.readAllBytes(set), 2000)));
        assertThat(cut.data()[0]).startsWith(-62.5f, -16.25f).hasSizeBetween(150, 250);
        assertThat(warnings(cut)).contains("cut short");
    }

    @Test
    void theHdf5LayoutIsRefusedWithAWayOut() throws IOException {
        assertRefused(
                Files.writeString(folder.resolve("a.set"), "MATLAB 7.3 MAT-file" + " ".repeat(200)), "pop_saveset");
    }
}
