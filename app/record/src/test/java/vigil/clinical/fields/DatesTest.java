package vigil.clinical.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-04-03",
                "2025/4/3",
                "20250403",
                "2025. 04. 03.",
                "03.04.2025",
                "3.4.25",
                "3 Apr 2025",
                "03-APR-25",
                "03Apr2025",
                "April 3rd, 2025",
                "Thursday, April 3, 2025",
                "3 avril 2025",
                "3 de abril de 2025",
                "2025-04-03 00:00:00",
                "45750",
                "2025年4月3日"
            })
    void everyUnambiguousSpellingGivesTheSameDay(String text) {
        assertThat(Dates.UNORDERED.parse(text)).hasToString("2025-04-03");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-08-25T14:30:59",
                "25/08/2025 14:30",
                "8/25/25 2:30 PM",
                "25 août 2025, 14h30",
                "2025-08-25T14:30:00.000+02:00"
            })
    void aTimeIsKeptToTheMinute(String text) {
        assertThat(Dates.UNORDERED.parse(text)).hasToString("2025-08-25 14:30");
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2025, ambiguous",
        "3-4-2025, ambiguous",
        "25-04-03, ambiguous",
        "2025-02-30, not a date",
        "0225-04-03, not a date",
        "13/13/2025, not a date",
        "3 Foo 2025, not a date",
        "14:30, not a date",
        "2025, not a date"
    })
    void whatIsAmbiguousOrImpossibleIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Dates.UNORDERED.parse(text)).hasMessageContainingAll(text, cause);
    }

    @Test
    void otherDatesOfTheColumnSettleTheOrderOnlyWhenTheyAgree() {
        assertThat(Dates.orderOf(List.of("03/04/2025", "25/04/2025"))).contains(DateOrder.DMY);
        assertThat(Dates.orderOf(List.of("03/04/2025", "4/25/25 9:00"))).contains(DateOrder.MDY);
        assertThat(Dates.orderOf(List.of("04/25/2025", "25/04/2025"))).isEmpty();
        assertThat(Dates.orderOf(List.of("03/04/2025", "2025-04-25"))).isEmpty();
        assertThat(new Dates(DateOrder.MDY).parse("03/04/2025")).hasToString("2025-03-04");
    }
}
