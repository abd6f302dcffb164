package vigil.formats.table;

import java.util.ArrayList;
import java.util.List;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.table.Column.Role;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;

/** Works out a table's columns from its headings and first rows. */
final class TableColumns {
    private TableColumns() {}

    static List<Column> of(Preamble preamble, List<Row> sample, Decimals decimals, Reading reading) {
        Row header = preamble.header();
        Row units = preamble.units();
        int width = header == null ? sample.get(0).width() : header.cells().size();
        Limits.checkChannels(reading, width);
        String titleUnit = preamble.unit().orElse("");
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            Column column = header == null
                    ? Column.signal(i, "Ch" + (i + 1), "")
                    : Column.of(i, header.cell(i).replaceFirst("^[#%] *(?=.)", ""), units == null ? "" : units.cell(i));
            if (column.role() == Role.SIGNAL) {
                column = checked(column, sample, decimals, titleUnit, reading);
            }
            columns.add(column);
        }
        if (header == null) {
            reading.warn("The table has no header, so its columns are numbered. --montage names them.");
        }
        return columns;
    }

    private static Column checked(
            Column column, List<Row> sample, Decimals decimals, String titleUnit, Reading reading) {
        List<String> cells = sample.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !Row.isMissing(cell))
                .toList();
        boolean text = !cells.isEmpty()
                && cells.stream().allMatch(cell -> Double.isNaN(decimals.parse(cell)) && !decimals.isAmbiguous(cell));
        if (text) {
            reading.warn("The column '" + column.name() + "' holds text and was left out. Events are read from a column"
                    + " whose name starts with Marker.");
        }
        if (text || (cells.isEmpty() && column.name().isEmpty())) {
            return new Column(column.index(), Role.IGNORED, column.name(), "");
        }
        return column.unit().isEmpty() ? Column.signal(column.index(), column.name(), titleUnit) : column;
    }
}
