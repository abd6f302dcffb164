package vigil.clinical.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.clinical.fields.DateOrder;
import vigil.clinical.fields.Dates;
import vigil.clinical.fields.Fields;
import vigil.clinical.fields.When;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.Row;
import vigil.formats.text.Sheet;

/** Gives a spreadsheet's cells the one spelling that they would have in a clean file. */
final class Cells {
    private static final Pattern DATED = Pattern.compile("(.*_)?(date|datum)(_.*)?");

    /** Such digits are a code, which no spreadsheet would write for a quantity. */
    private static final Pattern CODE_LIKE = Pattern.compile("0\\d+|\\d{16,}|\\+.*|\\d+[eE]\\d+");

    private final Sheet sheet;
    private final @Nullable DateOrder givenOrder;
    private final Remarks remarks;
    private final Map<Integer, Dates> dates = new HashMap<>();

    Cells(Sheet sheet, @Nullable DateOrder givenOrder, Remarks remarks) {
        this.sheet = sheet;
        this.givenOrder = givenOrder;
        this.remarks = remarks;
    }

    String field(String name, Row row, int column) {
        String cell = row.cell(column);
        boolean dated = DATED.matcher(name).matches() && cell.matches(".*\\d\\d.*") && cell.length() > 4;
        if (dated || (!Fields.isKnown(name) && cell.matches("\\d{1,4}([-/.])\\d\\d?\\1\\d{4}"))) {
            return Fields.value(name, when(row, column).toString());
        } else if (sheet.decimals().isAmbiguous(cell)) {
            throw new UnusableInputException(
                    "under " + name + ", " + sheet.decimals().whyNot(cell) + ".");
        }
        double number = CODE_LIKE.matcher(cell).matches()
                ? Double.NaN
                : sheet.decimals().parse(cell);
        return Fields.value(name, Double.isNaN(number) ? cell : NumberText.plain(number));
    }

    int whole(String name, Row row, int column) {
        double number = sheet.decimals().parse(row.cell(column));
        if (number != Math.rint(number)) {
            throw new UnusableInputException(
                    Row.isMissing(row.cell(column))
                            ? "The " + name + " score is missing, and without it there is no diagnosis."
                            : "The " + name + " score must be a whole number, not '" + row.cell(column) + "'.");
        }
        return (int) number;
    }

    When when(Row row, int column) {
        return dates.computeIfAbsent(column, this::datesOf).parse(row.cell(column));
    }

    private Dates datesOf(int column) {
        if (givenOrder != null) {
            return new Dates(givenOrder);
        }
        Optional<DateOrder> proven = Dates.orderOf(Layout.cells(sheet, column));
        proven.ifPresent(order -> remarks.warn("The dates under '"
                + sheet.header().get(column) + "' were read with the " + (order == DateOrder.DMY ? "day" : "month")
                + " first, since some of them can only be read so."));
        return new Dates(proven.orElse(null));
    }
}
