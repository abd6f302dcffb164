package vigil.formats.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers with a decimal point or comma. A file's other cells decide what {@code 1,234} means, or nothing does. */
public final class Decimals {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final boolean pointIsDecimal;
    private final boolean commaIsDecimal;

    private Decimals(boolean pointIsDecimal, boolean commaIsDecimal) {
        this.pointIsDecimal = pointIsDecimal;
        this.commaIsDecimal = commaIsDecimal;
    }

    static Decimals judge(List<Row> rows, char separator) {
        boolean points = false;
        boolean commas = false;
        for (Row row : rows) {
            for (String cell : row.cells()) {
                int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                boolean point = mark >= 0 && cell.charAt(mark) == '.';
                boolean news = mark >= 0 && !(point ? points : commas);
                if (news
                        && cell.indexOf(cell.charAt(mark)) == mark
                        && !EITHER_WAY.matcher(cell).matches()
                        && !Double.isNaN(anyWay(cell))) {
                    points |= point;
                    commas |= !point;
                }
            }
        }
        return new Decimals(points || !commas, commas || (!points && separator != ','));
    }

    /** NaN when the cell is not a number, or {@linkplain #isAmbiguous ambiguous}. */
    public double parse(String cell) {
        double simple = simple(cell, pointIsDecimal ? '.' : ',');
        return !Double.isNaN(simple) || isAmbiguous(cell) ? simple : anyWay(cell);
    }

    /** True for {@code 1,234} in a file that otherwise has decimal points, and the other way round. */
    public boolean isAmbiguous(String cell) {
        return !(cell.indexOf(',') >= 0 ? commaIsDecimal : pointIsDecimal)
                && EITHER_WAY.matcher(cell).matches();
    }

    /** Ends a message about a cell that {@link #parse} did not take. */
    public String whyNot(String cell) {
        String shown = cell.length() > 40 ? cell.substring(0, 40) + "…" : cell;
        return isAmbiguous(cell)
                ? "'" + shown + "' may have a decimal mark or a thousands separator; write all numbers one way"
                : "'" + shown + "' is not a number";
    }

    private static double anyWay(String cell) {
        String text = cell.replace('−', '-');
        if (!PLAIN.matcher(text.replace(',', '.')).matches()) {
            Matcher grouped = GROUPED.matcher(text);
            if (!grouped.matches()) {
                return Double.NaN;
            }
            text = text.replace(grouped.group(1), "");
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Nearly every cell of a recording is this simple. Both operands are exact, so the quotient is correctly rounded. */
    private static double simple(String cell, char mark) {
        boolean negative = cell.startsWith("-");
        long whole = 0;
        int digits = 0;
        int markAfter = -1;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                whole = 10 * whole + (c - '0');
                digits++;
            } else if (c == mark && markAfter < 0) {
                markAfter = digits;
            } else {
                return Double.NaN;
            }
        }
        double value = digits == 0 ? Double.NaN : whole / POWERS[markAfter < 0 ? 0 : digits - markAfter];
        return negative ? -value : value;
    }
}
