package vigil.cohort.prognosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vigil.dsp.erp.EventNames;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;

class VisitTest {
    private static final Roles ROLES = new Roles(EventNames.PROTOCOL, "rest");

    @Test
    void theFirstVisitHoldsNoFollowUpAndNothingThatIsNeitherTaskNorRest() throws NotComputableException {
        List<Listed> all = List.of(
                listed("later task", 90, "target"),
                listed("later rest", 90),
                listed("task", 0, "target"),
                listed("Resting", 2),
                listed("baseline", 1, "protocol/rest"),
                listed("after arrest", 0),
                listed("stopped", 0, "protocol/number", "trial/left"));
        assertThat(Visit.around(Visit.tasks(all, ROLES).get(0), all, ROLES))
                .isEqualTo(new Visit(List.of("task"), List.of("Resting", "baseline")));
    }

    @Test
    void aRestFromAnotherMonthDoesNotCount() {
        List<Listed> all = List.of(listed("task", 0, "target"), listed("rest", 30));
        assertThatThrownBy(() -> Visit.around(all.get(0), all, ROLES)).hasMessageContaining("no resting recording");
    }

    private static Listed listed(String label, int day, String... events) {
        Origin origin =
                new Origin(true, null, null, LocalDateTime.of(2025, 1, 1, 9, 0).plusDays(day));
        RecordingInfo info =
                Recording.ofEeg(List.of("Cz"), 100, new float[1][100], origin).info();
        return new Listed(
                label,
                label,
                info.withEvents(Stream.of(events).map(text -> Event.at(0, text)).toList()));
    }
}
