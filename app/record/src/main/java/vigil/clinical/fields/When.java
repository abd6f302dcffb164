package vigil.clinical.fields;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A day, with the time if it was noted. */
public record When(LocalDate date, @Nullable LocalTime time) implements Comparable<When> {
    public When {
        time = time == null ? null : time.truncatedTo(ChronoUnit.MINUTES);
    }

    /** For setting it beside recordings, which have a time. */
    public LocalDateTime orNoon() {
        return date.atTime(time == null ? LocalTime.NOON : time);
    }

    @Override
    public int compareTo(When other) {
        return toString().compareTo(other.toString());
    }

    /** {@code 2025-04-03} or {@code 2025-04-03 14:30}. */
    @Override
    public String toString() {
        return time == null ? date.toString() : date + " " + time;
    }
}
