package vigil.formats.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text can become a spreadsheet formula. {@link RowReader} gives the same text back. */
public final class CsvOutput {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern NUMBER = Pattern.compile("-\\d++(\\.\\d++)?([eE][+-]?\\d++)?");
    private static final Pattern FORMULA_AFTER_SEPARATOR =
            Pattern.compile("([;\\t\\r\\n] *)(?=[" + FORMULA_STARTS.replace("-", "\\-") + "])");
    private static final Pattern GUARD_AFTER_SEPARATOR =
            Pattern.compile("([;\\t\\r\\n] *)'(?=[" + FORMULA_STARTS.replace("-", "\\-") + "])");

    private CsvOutput() {}

    /** A whole table. Null and NaN become empty cells, numbers stay numbers, and all else is text. */
    public static String table(List<String> header, List<? extends List<? extends @Nullable Object>> rows) {
        StringBuilder text = new StringBuilder(line(header));
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    /** One row, with its line end. */
    public static String line(List<? extends @Nullable Object> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(cell(cell));
        }
        return line.toString();
    }

    public static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value == null ? "" : guard(value.toString());
        boolean plain = text.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Puts an apostrophe before a formula, also where a spreadsheet set to semicolons would start a new cell. */
    public static String guard(String text) {
        String inner = FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("$1'");
        return startsFormula(inner.stripLeading()) && !NUMBER.matcher(inner).matches() ? "'" + inner : inner;
    }

    static String unguard(String cell) {
        if (cell.indexOf('\'') < 0) {
            return cell;
        }
        boolean guarded =
                cell.startsWith("'") && startsFormula(cell.substring(1).stripLeading());
        return GUARD_AFTER_SEPARATOR.matcher(guarded ? cell.substring(1) : cell).replaceAll("$1");
    }

    private static boolean startsFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
