package vigil.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.formats.io.FileBytes;

/**
 * A small table in memory, as a spreadsheet saved it: titles above the header and empty rows are gone.
 *
 * @param header as written; an unnamed column has an empty name
 */
public record Sheet(List<String> header, List<Row> rows, Decimals decimals) {
    private static final long MOST_BYTES = 256L << 20;
    /** Western words have no three accents in a row. Other scripts read as Windows-1252 do, and UTF-8 shows as Ã©. */
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}]{3}|[ÂÃ][\\xA0-\\xBF]|\\x{FFFD}");

    /** The header is the first row that fills most columns. */
    public static Sheet read(Path file) throws IOException {
        return read(file, row -> false);
    }

    /** The header is the first row that passes the test; failing that, the first that fills most columns. */
    public static Sheet read(Path file, Predicate<Row> isHeader) throws IOException {
        return guessingEncoding(file, isHeader, "Save it as CSV UTF-8.");
    }

    /** The same for a command with the option {@code --encoding}; null works it out. */
    public static Sheet read(Path file, Predicate<Row> isHeader, @Nullable Charset charset) throws IOException {
        if (charset == null) {
            return guessingEncoding(
                    file, isHeader, "Save it as CSV UTF-8, or name the encoding, as in --encoding windows-1251.");
        }
        refuseOtherFiles(file);
        return parse(file, isHeader, charset);
    }

    private static Sheet guessingEncoding(Path file, Predicate<Row> isHeader, String advice) throws IOException {
        refuseOtherFiles(file);
        Charset charset = TextFiles.charset(file);
        Sheet sheet = parse(file, isHeader, charset);
        for (Row row : charset.equals(TextFiles.WESTERN) ? sheet.rows : List.<Row>of()) {
            for (String cell : row.cells()) {
                if (GARBLED.matcher(cell).find()) {
                    throw refusal(
                            file,
                            "row " + row.line() + " has '" + cell + "', in an encoding that the file does not state. "
                                    + advice);
                }
            }
        }
        return sheet;
    }

    private static Sheet parse(Path file, Predicate<Row> isHeader, Charset charset) throws IOException {
        try (RowReader reader = RowReader.open(file, charset)) {
            int most =
                    reader.preview().stream().mapToInt(Row::filledCells).max().orElse(0);
            Row header = Stream.concat(
                            reader.preview().stream().filter(isHeader),
                            reader.preview().stream().filter(row -> 3 * row.filledCells() > 2 * most))
                    .findFirst()
                    .orElseThrow(() -> refusal(file, "it is empty."));
            List<Row> rows = new ArrayList<>();
            for (Row row = reader.next(); row != null; row = reader.next()) {
                if (row.line() <= header.line() || row.cells().equals(header.cells()) || isComment(row, most)) {
                    continue;
                }
                if (row.width() > header.cells().size()) {
                    throw refusal(
                            file,
                            "row " + row.line() + " has " + row.width() + " cells under "
                                    + header.cells().size()
                                    + " headings. Put text or numbers that hold the separator in quotes.");
                }
                rows.add(row);
            }
            int width = Math.max(
                    header.width(), rows.stream().mapToInt(Row::width).max().orElse(0));
            return new Sheet(List.copyOf(header.cells().subList(0, width)), List.copyOf(rows), reader.decimals(rows));
        }
    }

    /** The column of that name in any letter case, or -1. An exact match comes first. */
    public int column(String name) {
        return header.contains(name)
                ? header.indexOf(name)
                : IntStream.range(0, header.size())
                        .filter(i -> header.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
    }

    private static boolean isComment(Row row, int columns) {
        return row.cell(0).startsWith("# ") && row.filledCells() < columns;
    }

    private static void refuseOtherFiles(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new UnusableInputException("There is no file " + file + ". Check the path.");
        } else if (Files.size(file) > MOST_BYTES) {
            throw refusal(file, "it is over 256 MB, too large for a table of this kind.");
        }
        byte[] head = FileBytes.head(file, 4096);
        if (!TextFiles.looksLikeText(head) || new String(head, ISO_8859_1).startsWith("PK\3\4")) {
            throw refusal(file, "it is not text. If it is a workbook, save the sheet as CSV.");
        }
    }

    private static UnusableInputException refusal(Path file, String cause) {
        return new UnusableInputException("Cannot read " + file + ": " + cause);
    }
}
