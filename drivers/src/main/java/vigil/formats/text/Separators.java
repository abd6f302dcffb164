package vigil.formats.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what separates a table's cells. */
final class Separators {
    /** Stands for a table of one column. */
    static final char NONE = 0x1F;

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[;,]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+(,\\d+([eE][+-]?\\d+)?)?|NaN|NA");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[-+\\d.,eE]++ [-+\\d.,eE ]++");

    private Separators() {}

    /** Excel's first line {@code sep=;}. */
    static Optional<Character> declared(String line) {
        Matcher declared = DECLARED.matcher(line);
        return declared.matches() && !declared.group(1).equals("\"")
                ? Optional.of(declared.group(1).charAt(0))
                : Optional.empty();
    }

    /** The separator on most lines wins. The comma comes last, since it is also a decimal mark. */
    static char detect(String start) {
        List<String> lines = QUOTED.matcher(start)
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.isEmpty()) {
            return NONE;
        }
        Optional<Character> declared =
                declared(start.strip().lines().findFirst().orElse(""));
        if (declared.isPresent()) {
            return declared.get();
        }
        char best = NONE;
        double bestLines = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            long count =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            if (count > 1.1 * bestLines) {
                best = candidate;
                bestLines = (double) count;
            }
        }
        List<String> body = lines.subList(lines.size() / 2, lines.size()).stream()
                .map(String::strip)
                .toList();
        if ((best == ',' || best == NONE)
                && body.stream()
                        .allMatch(line -> SPACED_NUMBERS.matcher(line).matches()
                                && !line.contains(", ")
                                && !line.contains(" ,"))) {
            return ' ';
        }
        boolean rare = lines.size() > 20 && bestLines < lines.size() / 4.0;
        return rare || (best == ',' && isOneColumnOfDecimals(lines, body)) ? NONE : best;
    }

    /** Lines such as {@code -31,14} are one number each, unless a heading names two columns. */
    private static boolean isOneColumnOfDecimals(List<String> lines, List<String> body) {
        if (!body.stream().allMatch(line -> DECIMAL_COMMA.matcher(line).matches())) {
            return false;
        }
        Optional<String> heading = lines.stream()
                .takeWhile(line -> !DECIMAL_COMMA.matcher(line.strip()).matches())
                .reduce((earlier, later) -> later);
        return heading.map(line -> line.indexOf(',') < 0)
                .orElseGet(() -> body.stream().anyMatch(line -> line.startsWith("-") || line.matches(".*,0\\d.*")));
    }
}
