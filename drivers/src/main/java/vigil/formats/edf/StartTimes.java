package vigil.formats.edf;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.formats.reading.Reading;

/** The header's start date and time. They are only an annotation, so a bad one never stops the reading. */
final class StartTimes {
    private static final Pattern THREE_NUMBERS = Pattern.compile("(\\d\\d?)\\D+(\\d\\d?)\\D+(\\d\\d?)");
    private static final Pattern FULL_YEAR = Pattern.compile("Startdate \\d\\d-\\w{3}-(\\d{4})");
    private static final int FIRST_YEAR = 1985;

    private StartTimes() {}

    static @Nullable LocalDateTime parse(String date, String time, String recordingField, Reading reading) {
        if (recordingField.startsWith("Startdate X") && date.equals("01.01.85")) {
            return null;
        }
        Matcher day = THREE_NUMBERS.matcher(date);
        Matcher clock = THREE_NUMBERS.matcher(time);
        if (!day.matches() || !clock.matches()) {
            return unknown(reading);
        }
        Matcher fullYear = FULL_YEAR.matcher(recordingField);
        int year =
                fullYear.lookingAt() ? part(fullYear, 1) : FIRST_YEAR + Math.floorMod(part(day, 3) - FIRST_YEAR, 100);
        try {
            return LocalDateTime.of(year, part(day, 2), part(day, 1), part(clock, 1), part(clock, 2), part(clock, 3));
        } catch (DateTimeException impossible) {
            return unknown(reading);
        }
    }

    private static @Nullable LocalDateTime unknown(Reading reading) {
        reading.warn("The start date or time is anonymised or malformed, so it is left unknown.");
        return null;
    }

    private static int part(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
