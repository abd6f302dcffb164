package vigil.formats.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.formats.EdfSample.edf;
import static vigil.formats.Samples.assertRefused;
import static vigil.formats.Samples.assertSameSignal;
import static vigil.formats.Samples.montage;
import static vigil.formats.Samples.rate;
import static vigil.formats.Samples.read;
import static vigil.formats.Samples.unit;
import static vigil.formats.Samples.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.signal.Recording;
import vigil.formats.EdfSample;
import vigil.formats.EdfSample.Field;

/** Headers as recorders and anonymisers really write them. */
class EdfHeaderTest {
    @TempDir
    Path folder;

    private Path file(EdfSample sample) throws IOException {
        return sample.write(folder.resolve("sample.edf"));
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("sample.edf"), bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.edf", "A.EDF", "a.rec", "a.csv", "a"})
    void aCleanFileReadsWithoutWarningsWhateverItsExtension(String name) throws IOException {
        Recording recording = read(edf("Fz", "Cz").write(folder.resolve(name)));
        assertThat(recording.channel("Cz"))
                .hasSize(400)
                .startsWith(-450f, -446.5f)
                .endsWith(946.5f);
        assertThat(recording.rateHz()).isEqualTo(100);
        assertThat(recording.info().origin().start()).isEqualTo("2019-12-24T13:45:30");
        assertThat(warnings(recording)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RECORDS      | -1       | gives no record count
            RECORDS      | ''       | gives no record count
            RECORDS      | 0        | claims 0 data records
            RECORDS      | 2        | claims 2 data records
            RECORDS      | 99999999 | claims 99999999 data records
            RECORDS      | 4.0      | whole numbers with decimals
            SECONDS      | 1,000    | decimal commas
            SIGNALS      | 2.0      | whole numbers with decimals
            HEADER_BYTES | 256      | misstates its own length
            DATE         | 00.00.00 | anonymised or malformed
            DATE         | xx.xx.xx | anonymised or malformed
            DATE         | 31.02.19 | anonymised or malformed
            TIME         | ''       | anonymised or malformed
            TIME         | 25.61.00 | anonymised or malformed
            """)
    void aRepairedFieldGivesTheSameSignalAndAWarning(Field field, String text, String warning) throws IOException {
        Recording clean = read(file(edf("Fz", "Cz")));
        Recording odd = read(file(edf("Fz", "Cz").with(field, text)));
        assertSameSignal(odd, clean);
        assertThat(warnings(odd)).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uV        | -16000,0 16000,0 -32000 32000
            uV        | -16000 16000 -32000.0 32000.0
            uV        | -16383.5 16383.5 -32,767 32,767
            uV        | -16,000 16,000 -32 32
            uV        | -1.6E4 +1.6e+04 -32000 32000
            uV        | 16000 -16000 32000 -32000
            µV        | -16000 16000 -32000 32000
            ÂµV       | -16000 16000 -32000 32000
            Î¼V       | -16000 16000 -32000 32000
            UV        | -16000 16000 -32000 32000
            microV    | -16000 16000 -32000 32000
            mV        | -16 16 -32000 32000
            V         | -0.016 0.016 -32000 32000
            nV        | -1.6e7 1.6e7 -32000 32000
            """)
    void everySpellingOfOneScaleGivesTheSameMicrovolts(String unit, String limits) throws IOException {
        Recording recording = read(file(edf("Fz").signal("Cz", unit, limits)));
        assertThat(recording.channel("Cz")).containsExactly(recording.channel("Fz"), within(1e-4f));
    }

    @Test
    void onePairOfSwappedLimitsInvertsTheChannelAsTheStandardSays() throws IOException {
        Recording recording = read(file(edf().signal("Cz", "uV", "16000 -16000 -32000 32000")));
        assertThat(recording.channel("Cz")).startsWith(450f, 446.5f);
        assertThat(warnings(recording)).contains("swapped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 5 -32000 32000", "-16000 16000 0 0", "x 16000 -32000 32000"})
    void equalLimitsAreRefusedForEegAloneAndTheAdviceWorks(String limits) throws IOException {
        Path file = file(edf("Fz").signal("Cz", "uV", limits));
        assertRefused(file, "limits", "Cz", "--montage 'Cz=-'");
        assertThat(read(file, montage("Cz=-")).eeg().labels()).containsExactly("Fz");
        assertThat(warnings(read(file(edf("Fz").signal("ECG", "uV", limits))))).contains("left in counts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a.u.", "counts"})
    void anUnknownUnitAsksForTheOptionWhichLeavesKnownUnitsAlone(String unit) throws IOException {
        Path file = file(edf("Fz").signal("Cz", unit, "-16 16 -32000 32000"));
        assertRefused(file, "Cz", "--unit");
        Recording recording = read(file, unit("mV"));
        assertThat(recording.channel("Cz")).containsExactly(recording.channel("Fz"), within(1e-4f));
    }

    @Test
    void aPartialLastRecordIsLeftOut() throws IOException {
        byte[] whole = edf("Fz", "Cz").bytes();
        Recording cut = read(file(Arrays.copyOf(whole, whole.length - 151)));
        assertSameSignal(cut, read(file(edf("Fz", "Cz").records(3))));
        assertThat(warnings(cut)).contains("incomplete");
    }

    @Test
    void aFileCutBeforeItsFirstRecordEndsIsRefused() throws IOException {
        assertRefused(file(Arrays.copyOf(edf("Fz", "Cz").bytes(), 300)), "cut short inside its header");
        assertRefused(file(Arrays.copyOf(edf("Fz", "Cz").bytes(), 800)), "holds no signal");
    }

    @Test
    void theLimitsOnChannelsRateAndLengthAreNamed() throws IOException {
        assertRefused(file(edf("Fz").with(Field.SIGNALS, "9999")), "9999 channels", "2048");
        assertRefused(file(edf("Fz").with(Field.SECONDS, "0.000001")), "100,000 Hz");
        assertRefused(file(edf("Fz").annotated("EDF+D", "+0||", "+9999999||")), "60 days");
    }

    @Test
    void aMissingRecordDurationAsksForTheRate() throws IOException {
        Path file = file(edf("Fz").with(Field.SECONDS, "0"));
        assertRefused(file, "--rate");
        assertThat(read(file, rate(250)).rateHz()).isEqualTo(250);
    }

    @Test
    void latin1InTheHeaderIsReadAndThePatientsNameIsNot() throws IOException {
        Recording recording = read(file(edf("Fz", "Cz", "Température").with(Field.PATIENT, "7 F X Müller_Anna")));
        assertThat(recording.labels()).containsExactly("Fz", "Cz", "Température");
        assertThat(recording.info().toString()).doesNotContain("Anna");
    }
}
