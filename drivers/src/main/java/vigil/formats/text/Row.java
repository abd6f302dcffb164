package vigil.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A row of a table, with its cells trimmed.
 *
 * @param line where it starts in the file, from 1, which is also the row number that a spreadsheet shows
 */
public record Row(long line, List<String> cells) {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "-nan", "null", "<na>", "-", "--", "–", "—", ".", "?");

    /** Empty beyond the row's end, since spreadsheets leave off trailing blanks. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether a cell is blank or a usual way to say "no value", such as {@code NA}. */
    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public int filledCells() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The number of cells up to the last that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
