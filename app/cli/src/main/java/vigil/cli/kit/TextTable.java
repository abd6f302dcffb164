package vigil.cli.kit;

import vigil.report.Table;

/** Aligned columns for a terminal. */
public final class TextTable {
    private final Table table;

    public TextTable(String... headings) {
        table = new Table(headings);
    }

    public void add(String... cells) {
        table.row(cells);
    }

    public void print(Console console) {
        table.lines().forEach(console::print);
    }
}
