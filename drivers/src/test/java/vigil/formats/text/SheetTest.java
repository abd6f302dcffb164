package vigil.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    @TempDir
    Path folder;

    private Sheet sheet(String text, String charset) throws IOException {
        return Sheet.read(Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void aEuropeanSpreadsheetReadsTheSameInEveryEncoding(String charset) throws IOException {
        Sheet sheet = sheet(
                "Étude, 2025;;\r\n;;\r\npatient;age;cause\r\nP1; 41,5 ;\"a;b\"\r\n\r\nP2;NA;hémorragie\r\n", charset);
        assertThat(sheet.header()).containsExactly("patient", "age", "cause");
        assertThat(sheet.rows())
                .containsExactly(
                        new Row(4, List.of("P1", "41,5", "a;b")), new Row(6, List.of("P2", "NA", "hémorragie")));
        assertThat(sheet.decimals().parse("41,5")).isEqualTo(41.5);
        assertThat(sheet.column("AGE")).isEqualTo(1);
    }

    @Test
    void aNumberThatCouldBeReadTwoWaysIsNotGuessed() throws IOException {
        Decimals points = sheet("a,b\n1.5,\"1,234\"\n", "UTF-8").decimals();
        assertThat(points.parse("1,234")).isNaN();
        assertThat(points.whyNot("1,234")).contains("thousands");
        assertThat(points.parse("1,234.5")).isEqualTo(1234.5);
        Decimals commas = sheet("a;b\n1,5;1,234\n", "UTF-8").decimals();
        assertThat(commas.parse("1,234")).isEqualTo(1.234);
        assertThat(commas.parse("1.234")).isNaN();
        assertThat(commas.parse("−1.234,5")).isEqualTo(-1234.5);
    }

    @Test
    void anOpenQuoteOrASurplusCellNamesItsRow() {
        assertThatThrownBy(() -> sheet("a,b\n1,\"x\n2,y\n", "UTF-8")).hasMessageContaining("row 2 is never closed");
        assertThatThrownBy(() -> sheet("a,b,c,d\n1,2,3,4\n1,2,3,4,5\n", "UTF-8"))
                .hasMessageContaining("row 3 has 5 cells");
    }

    @Test
    void textIsWrittenSoThatItCannotBeAFormulaAndReadsBackUnchanged() throws IOException {
        List<String> cells = List.of("=1+1", "@SUM(A1)", "-2+3", "x;=cmd()", "say \"hi\", then", "-2.5");
        String csv = CsvOutput.table(List.of("a", "b", "c", "d", "e", "f"), List.of(cells));
        assertThat(csv).endsWith("'=1+1,'@SUM(A1),'-2+3,\"x;'=cmd()\",\"say \"\"hi\"\", then\",-2.5\n");
        assertThat(sheet(csv, "UTF-8").rows().get(0).cells()).isEqualTo(cells);
    }

    @Property(tries = 500, seed = "1")
    void numbersParseAsJavaParsesThem(@ForAll long digits, @ForAll @IntRange(max = 18) int scale) {
        String text =
                BigDecimal.valueOf(digits >> Math.floorMod(digits, 60), scale).toPlainString();
        assertThat(Decimals.judge(List.of(), ';').parse(text)).isEqualTo(Double.parseDouble(text));
        assertThat(Decimals.judge(List.of(), ';').parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
    }

    @Test
    void separateAccentsAndWideDigitsReadAsTheUsualOnes() throws IOException {
        Sheet sheet = sheet("a,b,c\nhe\u0301morragie,４１．５,外伤，重度\n", "UTF-8");
        assertThat(sheet.rows().get(0).cells()).containsExactly("hémorragie", "41.5", "外伤，重度");
    }

    @Test
    void anotherScriptsCodePageIsNotTakenForWestern() {
        assertThatThrownBy(() -> sheet("a,b\n1,травма\n", "windows-1251")).hasMessageContainingAll("row 2", "UTF-8");
    }
}
