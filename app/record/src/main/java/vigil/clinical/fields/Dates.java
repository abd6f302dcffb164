package vigil.clinical.fields;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;

/** Reads dates as people and spreadsheets write them, and never guesses between day and month. */
public final class Dates {
    /** For a date that stands alone. */
    public static final Dates UNORDERED = new Dates(null);

    private static final String CLOCK =
            "(\\d\\d?)[:h](\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)? ?([ap]m)?(?: ?(?:z|utc|[+-]\\d\\d:?\\d\\d))?";
    private static final Pattern WITH_CLOCK = Pattern.compile("(?:(.*?)(?:,? +|t))??" + CLOCK);
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/. 年]+(\\d\\d?)[-/. 月]+(\\d\\d?)[.日]?|(\\d\\d)(\\d\\d))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME = Pattern.compile(
            "(?:[a-z]+\\.?,? )?(\\d\\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:de |of )?([a-z]{3,})[-/., ]*(?:de )?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?:[a-z]+\\.?,? )?([a-z]{3,})[-/. ]*(\\d\\d?)(?:st|nd|rd|th)?[-/, ]+(\\d{4}|\\d\\d)");

    /** How the months' names start in English, German, French, Italian, Spanish, Portuguese and Dutch. */
    private static final List<String> MONTHS = List.of(
            "jan|gen|ene",
            "feb|fev",
            "mar|maer|mrz|mrt|maart",
            "apr|avr|abr",
            "may|mai|mag|mei",
            "jun|juin|giu",
            "jul|juil|lug",
            "aug|aou|ago",
            "sep|set",
            "oct|okt|ott|out",
            "nov",
            "dec|dez|dic");

    /** Day 0 of the day numbers that a spreadsheet shows for a date without its format. */
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private static final int LAST_SHORT_YEAR = 2068;

    private final @Nullable DateOrder order;

    public Dates(@Nullable DateOrder order) {
        this.order = order;
    }

    /** The order that a column's dates prove, as 25/04/2025 does. Empty when none does, or when they disagree. */
    public static Optional<DateOrder> orderOf(List<String> cells) {
        Set<DateOrder> proven = new HashSet<>();
        for (String cell : cells) {
            Matcher date = YEAR_LAST.matcher(plain(cell));
            if (date.lookingAt() && !date.group(2).equals(".") && part(date, 1) > 12 != part(date, 3) > 12) {
                proven.add(part(date, 1) > 12 ? DateOrder.DMY : DateOrder.MDY);
            }
        }
        return proven.size() == 1 ? proven.stream().findFirst() : Optional.empty();
    }

    /** Midnight counts as no time, since spreadsheets add it to bare dates. */
    public When parse(String text) {
        try {
            Matcher timed = WITH_CLOCK.matcher(plain(text));
            boolean hasClock = timed.matches() && timed.group(1) != null;
            LocalDate date = date(hasClock ? timed.group(1) : plain(text), text);
            if (date.getYear() < 1900 || date.getYear() > 2100) {
                throw notADate(text);
            }
            return new When(date, hasClock && !clock(timed).equals(LocalTime.MIDNIGHT) ? clock(timed) : null);
        } catch (DateTimeException impossible) {
            throw notADate(text);
        }
    }

    /** A time of day alone, such as {@code 14:30} or {@code 2:30 PM}. */
    public static LocalTime time(String text) {
        Matcher timed = WITH_CLOCK.matcher(plain(text));
        if (!timed.matches() || part(timed, 2) > 23 || part(timed, 3) > 59) {
            throw new UnusableInputException("'" + text + "' is not a time of day. Write it as 14:30.");
        }
        return clock(timed);
    }

    private LocalDate date(String date, String written) {
        Matcher match = YEAR_FIRST.matcher(date);
        if (match.matches()) {
            int month = match.group(2) == null ? 4 : 2;
            return LocalDate.of(part(match, 1), part(match, month), part(match, month + 1));
        } else if (match.usePattern(YEAR_LAST).matches()) {
            boolean dayFirst = isDayFirst(match, written);
            return LocalDate.of(year(match, 4), part(match, dayFirst ? 3 : 1), part(match, dayFirst ? 1 : 3));
        } else if (match.usePattern(DAY_THEN_NAME).matches()) {
            return LocalDate.of(year(match, 3), month(match.group(2)), part(match, 1));
        } else if (match.usePattern(NAME_THEN_DAY).matches()) {
            return LocalDate.of(year(match, 3), month(match.group(1)), part(match, 2));
        } else if (date.matches("[2-6]\\d{4}([.,]0+)?")) {
            return SPREADSHEET_EPOCH.plusDays(Integer.parseInt(date.substring(0, 5)));
        }
        throw notADate(written);
    }

    private boolean isDayFirst(Matcher date, String written) {
        int first = part(date, 1);
        int second = part(date, 3);
        if (date.group(2).equals("-") && date.group(4).length() == 2) {
            throw new UnusableInputException(
                    "'" + written + "' is ambiguous: the year may be first or last. Write it with four digits.");
        } else if (order != null && !date.group(2).equals(".")) {
            return order == DateOrder.DMY;
        } else if (first > 12 || second > 12 || first == second) {
            return second <= 12;
        } else if (date.group(2).equals(".")) {
            // Wherever dates are written with dots, the day comes first.
            return order != DateOrder.MDY;
        }
        throw new UnusableInputException(
                "'" + written + "' is ambiguous: the day or the month may be first. Write dates as"
                        + " 2025-04-03 (year, month, day), or give the order with --dates dmy or --dates mdy.");
    }

    private static LocalTime clock(Matcher timed) {
        int hour = timed.group(4) == null
                ? part(timed, 2)
                : part(timed, 2) % 12 + (timed.group(4).equals("pm") ? 12 : 0);
        return LocalTime.of(hour, part(timed, 3));
    }

    /** 0 for a word that names no month. */
    private static int month(String name) {
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(i -> name.matches("(" + MONTHS.get(i) + ").*"))
                        .findFirst()
                        .orElse(-1);
    }

    private static int year(Matcher match, int group) {
        int year = part(match, group);
        return match.group(group).length() == 4 ? year : LAST_SHORT_YEAR - Math.floorMod(LAST_SHORT_YEAR - year, 100);
    }

    private static int part(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[–‐−]", "-")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static UnusableInputException notADate(String text) {
        return new UnusableInputException("'" + text + "' is not a date. Write it as 2025-04-03 (year, month, day).");
    }
}
