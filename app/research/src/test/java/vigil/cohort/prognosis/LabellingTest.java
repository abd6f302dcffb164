package vigil.cohort.prognosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.cohort.table.Column;
import vigil.dsp.markers.NotComputableException;

class LabellingTest {
    private static final LocalDate DAY = LocalDate.of(2025, 3, 1);
    private static final int[] NO_ROWS = {};

    @Test
    void theScoreNearestToThreeMonthsDecides() throws NotComputableException {
        assertThat(rose(score(0, 1), score(30, 0), score(85, 2), score(110, 0))).isTrue();
        assertThat(rose(score(0, 1), score(30, 3), score(95, 1))).isFalse();
    }

    @Test
    void aMissingScoreIsNoLabel() {
        assertThatThrownBy(() -> rose(score(0, 1), score(59, 3), score(121, 3))).hasMessageContaining("60 to 120 days");
        assertThatThrownBy(() -> rose(score(-30, 1), score(60, 3))).hasMessageContaining("within 7 days");
        assertThatThrownBy(LabellingTest::rose).hasMessageContaining("--outcome");
    }

    @Test
    void aColumnOfOtherWordsNeedsItsPositiveValuesNamed() throws NotComputableException {
        Column column = Column.ofWords("gose", List.of("dead", "UWS", "home", ""));
        assertThatThrownBy(() -> new OutcomeColumn(column, List.of())).hasMessageContaining("--positive");
        Labelling labelling = new OutcomeColumn(column, List.of("HOME"));
        assertThat(labelling.isPositive("P", new int[] {2, 3}, null, "")).isTrue();
        assertThat(labelling.isPositive("P", new int[] {0}, null, "")).isFalse();
        assertThatThrownBy(() -> labelling.isPositive("P", new int[] {3}, null, ""))
                .hasMessageContaining("is empty");
        assertThatThrownBy(() -> labelling.isPositive("P", new int[] {0, 2}, null, ""))
                .hasMessageContaining("differs");
    }

    private static boolean rose(Assessment... scores) throws NotComputableException {
        Patient patient = new Patient("P", Map.of(), List.of(scores), List.of());
        return new CrsrRise(List.of(patient), 90).isPositive("p", NO_ROWS, DAY.atStartOfDay(), "task");
    }

    private static Assessment score(int day, int auditory) {
        return Assessment.of(new When(DAY.plusDays(day), null), "", Crsr.parse(auditory + "-0-2-1-0-2"));
    }
}
