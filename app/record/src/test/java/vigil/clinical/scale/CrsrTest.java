package vigil.clinical.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.UnusableInputException;
import vigil.fixtures.Shared;

class CrsrTest {
    @ParameterizedTest
    @CsvSource({
        "0-0-0-0-0-0, 0, coma",
        "2-1-2-2-0-0, 7, coma",
        "0-0-0-0-0-1, 1, UWS",
        "2-1-2-2-0-2, 9, UWS",
        "2-1-2-2-0-3, 10, UWS",
        "1-3-2-1-0-1, 8, MCS-",
        "0-2-0-0-0-0, 2, MCS-",
        "0-5-0-0-0-1, 6, MCS-",
        "0-0-3-0-0-1, 4, MCS-",
        "0-0-5-0-0-1, 6, MCS-",
        "3-3-2-1-0-2, 11, MCS+",
        "0-0-0-3-0-1, 4, MCS+",
        "0-0-0-0-1-1, 2, MCS+",
        "4-5-5-3-1-3, 21, MCS+",
        "2-3-6-2-0-2, 15, EMCS",
        "0-0-0-0-2-1, 3, EMCS",
        "4-5-6-3-2-3, 23, EMCS"
    })
    void theDiagnosisComesFromTheSubscoresAndNotFromTheTotal(String score, int total, String diagnosis) {
        assertThat(Crsr.parse(score).total()).isEqualTo(total);
        assertThat(Crsr.parse(score).diagnosis().code()).isEqualTo(diagnosis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,0,2,1,0,2", "1 0 2 1 0 2", "102102", " 1/0/2/1/0/2 ", "1 – 0 – 2 – 1 – 0 – 2"})
    void aScoreMayBeWrittenInSeveralWays(String text) {
        assertThat(Crsr.parse(text)).hasToString("1-0-2-1-0-2");
    }

    @ParameterizedTest
    @CsvSource({
        "5-0-0-0-0-0, auditory score must be 0 to 4",
        "0-0-0-0-3-0, communication score must be 0 to 2",
        "1-0-2-1-0, this has 5",
        "1-0--2-1-0-2, six whole numbers",
        "1-0-2.5-1-0-2, six whole numbers",
        "12, this has 1"
    })
    void anImpossibleScoreIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Crsr.parse(text))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theTableOfLiEtAlGivesItsPublishedCounts() throws IOException {
        List<MatchResult> rows = Pattern.compile("(?m)^(P\\d\\d)\t.*\t(\\d+) \\(([\\d-]+)\\)\t\\d+ \\(([\\d-]+)\\)")
                .matcher(Files.readString(Shared.path("papers/li-2024-p300-prognosis.txt")))
                .results()
                .toList();
        Function<MatchResult, Crsr> entry = row -> Crsr.parse(row.group(3));

        assertThat(rows).hasSize(22);
        assertThat(rows)
                .filteredOn(row -> entry.apply(row).diagnosis().isCalled("UWS"))
                .hasSize(12);
        assertThat(rows)
                .filteredOn(row -> entry.apply(row).diagnosis().isCalled("MCS"))
                .hasSize(10);
        assertThat(rows)
                .filteredOn(row ->
                        Crsr.parse(row.group(4)).total() > entry.apply(row).total())
                .hasSize(13);
        assertThat(rows)
                .filteredOn(row -> entry.apply(row)
                        .checkTotal(Integer.valueOf(row.group(2)))
                        .isPresent())
                .extracting(row -> row.group(1))
                .containsExactly("P18");
    }
}
