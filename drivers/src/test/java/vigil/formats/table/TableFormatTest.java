package vigil.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static vigil.formats.Samples.assertRefused;
import static vigil.formats.Samples.assertSameSignal;
import static vigil.formats.Samples.gaps;
import static vigil.formats.Samples.montage;
import static vigil.formats.Samples.rate;
import static vigil.formats.Samples.read;
import static vigil.formats.Samples.unit;
import static vigil.formats.Samples.warnings;
import static vigil.formats.TextSamples.table;
import static vigil.formats.TextSamples.value;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.formats.TextSamples;

class TableFormatTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("sample.csv"), text);
    }

    private static Arguments saved(String how, String charset, UnaryOperator<String> change) {
        return Arguments.of(how, change.apply(table()).getBytes(Charset.forName(charset)));
    }

    static Stream<Arguments> waysToSave() {
        UnaryOperator<String> european = text -> text.replace(',', ';').replace('.', ',');
        return Stream.of(
                saved("semicolons and decimal commas", "UTF-8", european),
                saved(
                        "Excel's Unicode text",
                        "x-UTF-16LE-BOM",
                        text -> text.replace(',', '\t').replace("\n", "\r\n")),
                saved("UTF-16 without a mark", "UTF-16BE", european),
                saved("a byte-order mark", "UTF-8", text -> (char) 0xFEFF + text),
                saved("CR alone", "UTF-8", text -> text.replace('\n', '\r')),
                saved("empty rows", "UTF-8", text -> "\n" + text.replace("5,0\n", "5,0\n\n,,,\n")),
                saved("a title", "windows-1252", text -> "Étude 7, 2025,,\n,,,\n" + text),
                saved("sep=", "UTF-8", text -> "sep=;\n" + european.apply(text)),
                saved(
                        "all in quotes",
                        "UTF-8",
                        text -> european.apply(text)
                                .replaceAll("[^;\n]+", "\"$0\"")
                                .replace(';', ',')),
                saved("spaces", "UTF-8", text -> text.replace(",", "  ")),
                saved(
                        "padding and a last separator",
                        "UTF-8",
                        text -> text.replace(",", " , ").replace("\n", ",\n")),
                saved("upper case", "UTF-8", text -> text.toUpperCase(Locale.ROOT)),
                saved("a row of units", "windows-1252", text -> text.replace("Marker\n", "Marker\ns,µV,µV,\n")),
                saved("no last line end", "UTF-8", String::strip));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("waysToSave")
    void aTableReadsTheSameHoweverItWasSavedAndNamed(String how, byte[] bytes) throws IOException {
        Recording recording = read(Files.write(folder.resolve("sample.EDF"), bytes));
        assertSameSignal(recording, read(file(table())));
        assertThat(recording.channel("Fz")).hasSize(500).startsWith(-62.5f, -16.25f);
        assertThat(recording.rateHz()).isEqualTo(250);
        assertThat(recording.info().events()).containsExactly(Event.at(1, "2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Time (ms),Fz (mV)|1000",
                "time_ms,Fz [V]|1000000",
                "timestamps ms,Fz_nV|0.001",
                "Time[ms],Fz (μV)|1"
            })
    void headingsMayStateTheirUnits(String header, float microvolts) throws IOException {
        Recording recording = read(file(table(header, row -> 4 * row + "," + value(row))));
        assertThat(recording.rateHz()).isEqualTo(250);
        assertThat(recording.channel("Fz")[0]).isCloseTo(-62.5f * microvolts, withinPercentage(1e-4));
    }

    @Test
    void whatTheTableDoesNotSayIsAskedFor() throws IOException {
        assertRefused(file(table("Time,Fz (counts)", row -> row / 250.0 + ",5")), "--unit");
        assertRefused(file(table("Time,Fz", row -> 4 * row + ",5")), "Time (ms)");
        Path untimed = file(table("Fz,Cz", row -> value(row) + ",5"));
        assertRefused(untimed, "--rate");
        assertThat(read(untimed, rate(128)).rateHz()).isEqualTo(128);
    }

    @Test
    void voltsTakenForMicrovoltsAreWarnedAbout() throws IOException {
        Path file = file(table("Time,Fz", row -> row / 250.0 + "," + value(row) / 1e6));
        assertThat(warnings(read(file))).contains("--unit");
        assertThat(read(file, unit("V")).channel("Fz")[0]).isCloseTo(-62.5f, within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.003, 0.02})
    void jitterGivesTheNominalRateAndNoGaps(double jitterSeconds) throws IOException {
        Random random = new Random(1);
        Recording recording = read(file(table(
                "timestamps,Fz",
                row -> String.format(
                        Locale.ROOT,
                        "%.3f,%s",
                        1.5e9 + row / 256.0 + jitterSeconds * random.nextDouble(),
                        value(row)))));
        assertThat(recording.rateHz()).isEqualTo(256);
        assertThat(recording.samples()).isEqualTo(500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$1,NaN,NaN,0\n", "$1,,,\n", "$1,1.5,NA,0\n", ""})
    void missingValuesOrRowsBecomeAGapAndEventsKeepTheirPlace(String row) throws IOException {
        Recording recording = read(file(table().replaceAll("(?m)^(0\\.[45]\\d*),.*\n", row)));
        assertThat(gaps(recording)).containsExactly(new Span(100, 150));
        assertThat(recording.info().events()).containsExactly(Event.at(1, "2"));
        assertThat(recording.channel("Fz")[100]).isNaN();
        assertThat(recording.channel("Fz")[150]).isEqualTo((float) value(150));
        assertThat(warnings(recording)).contains("gaps");
    }

    @Test
    void anEmptyChannelIsSetApartAndCostsNoSignal() throws IOException {
        Recording recording = read(file(table("Time,Fz,Cz", row -> row / 250.0 + "," + value(row) + ",NaN")));
        assertThat(recording.eeg().labels()).containsExactly("Fz");
        assertThat(gaps(recording)).isEmpty();
    }

    @Test
    void aCellThatCannotBeReadNamesItsRow() throws IOException {
        assertRefused(file(table().replace("\n1.6,", "\n1.6,x")), "row 402 under Fz", "not a number");
        assertRefused(file(table().replace("\n1.6,", "\n1,6,")), "row 402 has 5 cells");
    }

    @Test
    void aLastRowThatWasCutOffIsLeftOut() throws IOException {
        Recording recording = read(file(table() + "2.0,1"));
        assertThat(recording.samples()).isEqualTo(500);
        assertThat(warnings(recording)).contains("incomplete");
    }

    @Test
    void openBciTextGivesItsEegAndMarkers() throws IOException {
        Recording expected = read(file(table()));
        assertSameSignal(read(file(TextSamples.openBci()), montage("Fz", "Cz")).eeg(), expected);
    }

    @Test
    void packetsThatOpenBciLostBecomeAGap() throws IOException {
        Recording recording = read(file(TextSamples.openBci().replaceFirst("(?m)(^10\\d\\.0, .*\n){10}", "")));
        assertThat(gaps(recording)).containsExactly(new Span(100, 110));
        assertThat(recording.info().events()).containsExactly(Event.at(1, "2"));
    }

    @Test
    void aRowOfSumsIsNotASample() throws IOException {
        Recording recording = read(file(table() + "Total,1234.5,678.9,2\n"));
        assertSameSignal(recording, read(file(table())));
        assertThat(warnings(recording)).contains("left out");
    }

    @Test
    void aFirstOpenBciRowWithoutItsCounterIsKept() throws IOException {
        String text = TextSamples.openBci().replaceFirst("(?m)^0\\.0, ", "NaN, ");
        assertThat(text).contains("NaN");
        assertSameSignal(read(file(text)), read(file(TextSamples.openBci())));
    }
}
