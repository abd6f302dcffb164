package vigil.clinical.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.UnusableInputException;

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
}
