package vigil.formats.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.frames.Frames;
import vigil.formats.io.AtomicFile;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Format;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.reading.WrongFiles;
import vigil.formats.table.Column.Role;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;
import vigil.formats.text.RowReader;
import vigil.formats.text.TextFiles;
import vigil.formats.writing.Export;
import vigil.formats.writing.WritableFormat;

/** Reads CSV, TSV and the like: a column for each channel, and perhaps for time and markers. Writes CSV. */
public final class TableFormat implements Format, WritableFormat {
    /** Vigil's own tables carry this after the marker column's name. */
    static final String SIMULATED = "simulated";

    /** A time column that gives less is in another unit, or the table is not EEG. */
    private static final double LEAST_RATE_HZ = 20;
    /** Tables of numbers that lie beside recordings: events, and electrode positions. */
    private static final Pattern SIDE_TABLE =
            Pattern.compile("(?i).*(_(events|electrodes|channels)\\.tsv|\\.(locs?|ced|elc|elp|sfp|xyz))");

    private static final int LEAST_ROWS_OF_NUMBERS = 10;

    @Override
    public List<String> names() {
        return List.of("CSV", "TSV");
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return TextFiles.looksLikeText(head) && !WrongFiles.isKnown(head);
    }

    /** Any text could be a table, so it takes rows that are mostly digits. */
    @Override
    public boolean claimsInSearch(Path file, byte[] head) {
        List<String> lines =
                TextFiles.decode(head).lines().filter(line -> !line.isBlank()).toList();
        long numeric = lines.stream()
                .filter(line -> line.chars().filter(Character::isDigit).count()
                        > 2 * line.chars().filter(Character::isLetter).count())
                .count();
        return TextFiles.looksLikeText(head)
                && numeric >= LEAST_ROWS_OF_NUMBERS
                && 2 * numeric > lines.size()
                && !SIDE_TABLE.matcher(String.valueOf(file.getFileName())).matches();
    }

    @Override
    public RecordingSource open(Reading reading) throws IOException {
        Charset charset = TextFiles.charset(reading.file());
        if (charset.equals(TextFiles.WESTERN)) {
            reading.warn(
                    "The text is not Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        try (RowReader reader = RowReader.open(reading.file(), charset)) {
            List<Row> rows = reader.preview();
            Decimals decimals = reader.decimals(rows.subList(rows.size() / 4, rows.size()));
            Preamble preamble = Preamble.find(rows, decimals).orElseThrow(() -> notEeg(reading));
            List<Row> sample = rows.stream()
                    .filter(row -> row.line() > preamble.lastLine())
                    .toList();
            List<Column> columns = TableColumns.of(preamble, sample, decimals, reading);
            if (Column.having(Role.SIGNAL, columns).isEmpty()) {
                throw notEeg(reading);
            }
            return read(reader, preamble, columns, decimals, reading);
        }
    }

    @Override
    public List<String> choices() {
        return List.of("csv");
    }

    @Override
    public List<String> write(RecordingSource source, Export export, Progress progress) throws IOException {
        AtomicFile.write(export.out(), out -> TableWriter.write(source, out, progress));
        return List.of();
    }

    private static RecordingSource read(
            RowReader reader, Preamble preamble, List<Column> columns, Decimals decimals, Reading reading)
            throws IOException {
        Body body = new Body(reading, decimals, columns, columns.size());
        boolean simulated = Column.having(Role.MARKER, columns).stream()
                .anyMatch(column -> column.unit().equalsIgnoreCase(SIMULATED));
        List<Column> times = Column.having(Role.TIME, columns);
        if (times.isEmpty()) {
            double rateHz = statedRate(preamble, reading, "it has no Time or timestamps column");
            Frames frames = body.read(reader, preamble.lastLine(), row -> {});
            Timeline timeline = Timeline.unbroken(frames.rows());
            return frames.file().keepFor(() -> body.recording(frames, rateHz, timeline, simulated, null));
        }
        try (TimeColumn time = new TimeColumn(reading, times.get(0), decimals)) {
            Frames frames = body.read(reader, preamble.lastLine(), time);
            return frames.file().keepFor(() -> {
                try (FileBytes seconds = time.finish()) {
                    Stamps stamps = new Stamps(seconds, reading);
                    double rateHz = rate(stamps.rateHz(), preamble, reading);
                    return body.recording(frames, rateHz, stamps.timeline(reading), simulated, time.start());
                }
            });
        }
    }

    private static double rate(double stampedHz, Preamble preamble, Reading reading) {
        if (Double.isNaN(stampedHz)) {
            return statedRate(preamble, reading, "its time stamps do not advance");
        } else if (stampedHz < LEAST_RATE_HZ) {
            return statedRate(
                    preamble,
                    reading,
                    "its time column gives " + (float) stampedHz + " Hz, too slow for EEG (if"
                            + " it is in milliseconds, name it 'Time (ms)')");
        }
        Double given = reading.options().rateHz();
        if (given == null) {
            Limits.checkRate(reading, stampedHz);
            return stampedHz;
        } else if (Math.abs(given / stampedHz - 1) > 0.01) {
            reading.warn("--rate " + given.floatValue() + " overrules the time column, which gives " + (float) stampedHz
                    + " Hz.");
        }
        return given;
    }

    private static double statedRate(Preamble preamble, Reading reading, String cause) {
        Double given = reading.options().rateHz();
        if (given != null) {
            return given;
        }
        return reading.rateHz(preamble.rateHz()
                .orElseThrow(
                        () -> reading.refusal(cause + ", so its sampling rate is unknown. If it is an EEG recording,"
                                + " give the rate with --rate.")));
    }

    private static UnusableInputException notEeg(Reading reading) {
        return reading.refusal("it is text without columns of samples, so it is not an EEG recording.");
    }
}
