package vigil.report.patient;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.clinical.Patient;
import vigil.report.chart.Axis;

/** The time axis that all of a report's charts share: days from the first score or recording. */
record Days(LocalDateTime zero, double last) {
    /** Keeps the ticks at whole days after a first visit. */
    private static final double SHORTEST_DAYS = 7;

    /** Empty when nothing has a date. */
    static Optional<Days> of(Patient patient, List<Visit> visits) {
        List<LocalDateTime> times = Stream.concat(
                        patient.assessments().stream().map(score -> score.when().orNoon()),
                        visits.stream().map(Visit::time).filter(Objects::nonNull))
                .sorted()
                .toList();
        return times.stream().findFirst().map(first -> {
            LocalDateTime zero = first.toLocalDate().atTime(LocalTime.NOON);
            return new Days(zero, new Days(zero, 0).at(times.get(times.size() - 1)));
        });
    }

    double at(@Nullable LocalDateTime time) {
        return time == null ? Double.NaN : Duration.between(zero, time).toMinutes() / (24.0 * 60);
    }

    Axis axis() {
        double span = Math.max(SHORTEST_DAYS, last);
        double margin = Math.max(0.6, 0.04 * span);
        return Axis.of("Days from " + zero.toLocalDate()).range(-margin, span + margin);
    }
}
