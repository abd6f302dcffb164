package vigil.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rows of text under a header. Columns of numbers are set flush right. */
public final class Table {
    private static final Pattern NUMBER = Pattern.compile("[<>+−-]? ?\\d.{0,28}|–|");

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... header) {
        this(List.of(header));
    }

    public Table(List<String> header) {
        this.header = List.copyOf(header);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException(cells.size() + " cells under " + header);
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    public List<String> header() {
        return header;
    }

    public List<List<String>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** For each column, whether it holds numbers. The first names its row, so it never does. */
    public List<Boolean> numericColumns() {
        return IntStream.range(0, header.size())
                .mapToObj(column -> column > 0
                        && rows.stream()
                                .allMatch(row -> NUMBER.matcher(row.get(column)).matches()))
                .toList();
    }
}
