package vigil.formats.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times written as a clock shows them: {@code 12:00:53.329}, alone or after a date. */
final class ClockText {
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)[ T]|\\d\\d?[-./]\\d\\d?[-./]\\d{2,4} )?(?:(\\d\\d?):)?(\\d\\d?):(\\d\\d(?:[.,]\\d{1,12})?)(?:Z|[+-]\\d\\d:?\\d\\d)?");

    private ClockText() {}

    /** Since 1970 when there is a date with the year first, else since midnight. NaN for other text. */
    static double seconds(String cell) {
        if (cell.indexOf(':') < 0) {
            return Double.NaN;
        }
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            return Double.NaN;
        }
        try {
            long days = clock.group(1) == null
                    ? 0
                    : LocalDate.of(part(clock, 1), part(clock, 2), part(clock, 3))
                            .toEpochDay();
            return days * 86_400.0
                    + part(clock, 4) * 3600
                    + part(clock, 5) * 60
                    + Double.parseDouble(clock.group(6).replace(',', '.'));
        } catch (DateTimeException impossible) {
            return Double.NaN;
        }
    }

    /** Null for a count of seconds that is not a Unix time between 2001 and 2096. */
    static @Nullable LocalDateTime wallTime(double seconds) {
        return seconds > 1e9 && seconds < 4e9
                ? LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(seconds * 1000)), ZoneOffset.UTC)
                : null;
    }

    private static int part(Matcher clock, int group) {
        return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
    }
}
