package vigil.formats.text;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;

/** Streams a table's rows, whatever its encoding, separator and line ends. Empty rows are left out. */
public final class RowReader implements AutoCloseable {
    private static final int SAMPLE_CHARS = 1 << 17;
    private static final int PREVIEW_ROWS = 300;
    private static final int MOST_ROW_CHARS = 1 << 20;
    private static final Pattern WIDE_WORD = Pattern.compile("[\\p{ASCII}０-９Ａ-Ｚａ-ｚ．－／：]++");

    private final Path file;
    private final char separator;
    private final CloseableIterator<CsvRecord> records;
    private final List<Row> preview = new ArrayList<>();
    private int served;
    private int previousFields;

    private RowReader(Path file, char separator, Reader text) {
        this.file = file;
        this.separator = separator;
        this.records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MOST_ROW_CHARS)
                .ofCsvRecord(text)
                .iterator();
    }

    public static RowReader open(Path file) throws IOException {
        return open(file, TextFiles.charset(file));
    }

    public static RowReader open(Path file, Charset charset) throws IOException {
        RowReader reader = new RowReader(file, Separators.detect(start(file, charset)), TextFiles.open(file, charset));
        try {
            reader.fillPreview();
            return reader;
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** The first rows, for finding the header. {@link #next} starts with them too. */
    public List<Row> preview() {
        return Collections.unmodifiableList(preview);
    }

    /** How these rows of the file write their numbers. */
    public Decimals decimals(List<Row> rows) {
        return Decimals.judge(rows, separator);
    }

    /** Null after the last row. */
    public @Nullable Row next() {
        return served < preview.size() ? preview.get(served++) : read();
    }

    @Override
    public void close() throws IOException {
        records.close();
    }

    private static String start(Path file, Charset charset) throws IOException {
        try (Reader text = TextFiles.open(file, charset)) {
            char[] chars = new char[SAMPLE_CHARS];
            String start = new String(chars, 0, Math.max(0, text.read(chars)));
            int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
            return text.read() >= 0 && lastBreak > 0 ? start.substring(0, lastBreak) : start;
        }
    }

    private void fillPreview() {
        long cells = 0;
        while (preview.size() < PREVIEW_ROWS && cells < SAMPLE_CHARS) {
            Row row = read();
            if (row == null) {
                return;
            }
            if (!preview.isEmpty() || !row.cell(0).regionMatches(true, 0, "sep=", 0, 4)) {
                preview.add(row);
                cells += row.cells().size();
            }
        }
    }

    private @Nullable Row read() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                refuseOpenQuote(record);
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (int i = 0; i < record.getFieldCount(); i++) {
                    String cell = clean(record.getField(i));
                    if (separator != ' ' || !cell.isEmpty()) {
                        cells.add(cell);
                    }
                }
                Row row = new Row(record.getStartingLineNumber(), cells);
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException e) {
            throw new UnusableInputException(
                    "Cannot read " + file + ": it is not a table. A row is endless, or a"
                            + " quotation mark is never closed.",
                    e);
        }
    }

    /** A quotation mark that is never closed would swallow all later rows without a word. */
    private void refuseOpenQuote(CsvRecord record) {
        String last = record.getField(record.getFieldCount() - 1);
        boolean suspect = last.endsWith("\n") || (record.getFieldCount() < previousFields && last.contains("\n"));
        if (suspect && !records.hasNext()) {
            throw new UnusableInputException("Cannot read " + file + ": a quotation mark in row "
                    + record.getStartingLineNumber() + " is never closed.");
        }
        previousFields = record.getFieldCount();
    }

    private static String clean(String field) {
        int from = 0;
        int to = field.length();
        while (from < to && isPadding(field.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(field.charAt(to - 1))) {
            to--;
        }
        if (from > 0 && to - from >= 2 && field.charAt(from) == '"' && field.charAt(to - 1) == '"') {
            return field.substring(from + 1, to - 1).strip();
        }
        return CsvOutput.unguard(normalised(field.substring(from, to)));
    }

    /** One spelling for text that looks alike: a Mac's separate accents, an East Asian keyboard's wide digits. */
    private static String normalised(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= TextFiles.NO_BREAK_SPACE) {
                Normalizer.Form form = WIDE_WORD.matcher(cell).matches() ? Normalizer.Form.NFKC : Normalizer.Form.NFC;
                return Normalizer.normalize(cell, form).replace(TextFiles.NO_BREAK_SPACE, ' ');
            }
        }
        return cell;
    }

    /** Besides white space: no-break and zero-width spaces, a stray byte-order mark, and DOS's end of file. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
