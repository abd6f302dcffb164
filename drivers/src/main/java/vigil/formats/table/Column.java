package vigil.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vigil.formats.channels.Units;

/** What a table's column holds, judged by its heading. */
record Column(int index, Role role, String name, String unit) {
    enum Role {
        SIGNAL,
        TIME,
        MARKER,
        DURATION,
        IGNORED
    }

    private static final Pattern BRACKETED_UNIT = Pattern.compile("(.*?) *[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern TRAILING_UNIT = Pattern.compile("(.+?)(?: in |[ _/:]+)([^ _/:]+)");
    private static final Pattern TIME = Pattern.compile(
            "(?:(?:unix|lsl|elapsed|epoch)[ _]?)?(?:time[ _]?stamps?|times?|t|date[ _]?time|zeit|temps|tiempo|tempo|(?=(?:milli)?sec|ms$))"
                    + "(?: in |[ _/:-]*)(m?s|m?secs?|(?:milli|micro)?seconds?|millis|[uµμn]s|min(?:utes)?|\\d+hz|)");
    private static final Pattern MARKER = Pattern.compile(
            "marker.*|(events?|annotations?|trigger|stim(ulus)?|comments?|notes?)([ _]?(id|code|text|\\d+))?");
    private static final Pattern COUNTER =
            Pattern.compile("(sample[ _]?)?(index|no|nr|number)|samples?|idx|row|n|#|id|unnamed: ?0|date");

    /** The unit is the one in a row under the header, or empty. */
    static Column of(int index, String heading, String unitBelow) {
        String name = heading;
        String unit = unitBelow.replaceAll("[()\\[\\]]", "");
        Matcher bracketed = BRACKETED_UNIT.matcher(heading);
        Matcher trailing = TRAILING_UNIT.matcher(heading);
        if (bracketed.matches()) {
            name = bracketed.group(1);
            unit = bracketed.group(2).strip();
        } else if (trailing.matches() && Units.microvoltsPer(trailing.group(2)).isPresent()) {
            name = trailing.group(1);
            unit = trailing.group(2);
        }
        String plain = name.toLowerCase(Locale.ROOT);
        Matcher time = TIME.matcher(plain);
        if (time.matches()) {
            return new Column(index, Role.TIME, name, unit.isEmpty() ? time.group(1) : unit.toLowerCase(Locale.ROOT));
        } else if (plain.equals("event duration")) {
            return new Column(index, Role.DURATION, name, unit);
        } else if (MARKER.matcher(plain).matches()) {
            return new Column(index, Role.MARKER, name, unit);
        }
        boolean counter = COUNTER.matcher(plain).matches() || (index == 0 && heading.isEmpty());
        return new Column(index, counter ? Role.IGNORED : Role.SIGNAL, name, unit);
    }

    static Column signal(int index, String name, String unit) {
        return new Column(index, Role.SIGNAL, name, unit);
    }

    static List<Column> having(Role role, List<Column> columns) {
        return columns.stream().filter(column -> column.role == role).toList();
    }
}
