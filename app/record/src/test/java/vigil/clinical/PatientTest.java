package vigil.clinical;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.store.Fact;
import vigil.store.Revision;

class PatientTest {
    private static final Assessment APRIL = score("2025-04-03", "baseline", "1-0-2-1-0-2");
    private static final Assessment LATER = score("2025-04-09", "", "1-3-2-1-0-2");
    private static final Patient PATIENT =
            new Patient("P01", Map.of("injury_date", "2025-03-01"), List.of(LATER, APRIL), List.of());

    private static Assessment score(String date, String label, String subscores) {
        return Assessment.of(new When(LocalDate.parse(date), null), label, Crsr.parse(subscores));
    }

    private static LocalDateTime at(String day) {
        return LocalDate.parse(day).atTime(10, 0);
    }

    @Test
    void aRecordingTakesTheNearestScoreWithinAWeek() {
        assertThat(PATIENT.assessmentFor(at("2025-04-05"), "")).contains(APRIL);
        assertThat(PATIENT.assessmentFor(at("2025-04-16"), "rest")).contains(LATER);
        assertThat(PATIENT.assessmentFor(at("2025-04-17"), "")).isEmpty();
        assertThat(PATIENT.whyUnscored(at("2025-04-17"), "")).get().asString().contains("none is within 7 days");
    }

    @Test
    void aLabelTiesAScoreToARecordingWhateverTheClockSaid() {
        assertThat(PATIENT.columns(at("1970-01-01"), "Baseline"))
                .containsEntry("diagnosis", "UWS")
                .containsEntry("crsr_total", "6")
                .containsEntry("crsr_motor", "2")
                .containsEntry("days_since_injury", "33");
    }

    @Test
    void anUndatedRecordingTakesAScoreOnlyIfThereIsNoChoice() {
        assertThat(PATIENT.columns(null, "")).containsOnlyKeys("injury_date");
        assertThat(new Patient("P02", Map.of(), List.of(LATER), List.of()).assessmentFor(null, ""))
                .contains(LATER);
    }

    @Test
    void aValueThatTwoSidesChangedIsLeftOutAndBothAreNamed() {
        Fact age = new Fact(
                "P01",
                StoredForms.FIELD,
                "age",
                List.of(
                        new Revision("a", 1, List.of(), StoredForms.ofField("54", ""), ""),
                        new Revision("b", 2, List.of("a"), StoredForms.ofField("45", ""), ""),
                        new Revision("c", 2, List.of("a"), StoredForms.ofField("55", ""), "")));
        Patient patient = StoredForms.patient("P01", List.of(age));
        assertThat(patient.fields()).isEmpty();
        assertThat(patient.warnings()).singleElement().asString().contains("age", "'45'", "'55'", "patient correct");
    }
}
