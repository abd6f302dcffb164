package vigil.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.frames.Frames;
import vigil.formats.reading.Format;
import vigil.formats.reading.Reading;
import vigil.formats.reading.WrongFiles;
import vigil.formats.table.Column.Role;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;
import vigil.formats.text.RowReader;
import vigil.formats.text.TextFiles;

/** Reads the text files of the OpenBCI GUI, versions 3 to 6. */
public final class OpenBciFormat implements Format {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)% ?OpenBCI Raw E[EX]G|Sample Index\\W{1,4}EXG Channel");
    private static final Pattern CHANNEL_COUNT = Pattern.compile("(?i)Number of channels\\W{1,4}(\\d{1,4})");
    private static final int MOTION_AXES = 3;

    @Override
    public List<String> names() {
        return List.of("OpenBCI text");
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return SIGNATURE.matcher(TextFiles.decode(head)).find() && !WrongFiles.isKnown(head);
    }

    @Override
    public RecordingSource open(Reading reading) throws IOException {
        try (RowReader reader = RowReader.open(reading.file())) {
            List<Row> rows = reader.preview();
            Decimals decimals = reader.decimals(rows.subList(rows.size() / 4, rows.size()));
            List<Row> above =
                    rows.stream().takeWhile(row -> !holdsSamples(row, decimals)).toList();
            List<Row> sample = rows.subList(above.size(), rows.size());
            if (sample.isEmpty()) {
                throw reading.refusal("it holds no samples.");
            }
            String titles =
                    above.stream().map(row -> String.join(",", row.cells())).collect(Collectors.joining("\n"));
            Preamble preamble = new Preamble(titles, null, null, sample.get(0).line() - 1);
            double rateHz = reading.rateHz(preamble.rateHz().orElse(Double.NaN));
            List<Column> columns = above.stream()
                    .filter(row -> row.cell(0).equalsIgnoreCase("Sample Index"))
                    .findFirst()
                    .map(OpenBciFormat::named)
                    .orElseGet(() -> unnamed(titles, sample.get(0), reading));
            Body body = new Body(reading, decimals, columns, Integer.MAX_VALUE);
            int time = Column.having(Role.TIME, columns).stream()
                    .mapToInt(Column::index)
                    .findFirst()
                    .orElse(-1);
            PacketCounter counter = new PacketCounter(reading, decimals, rateHz, time, sample);
            Frames frames = body.read(reader, preamble.lastLine(), counter);
            boolean simulated = titles.contains("Synthetic");
            return frames.file()
                    .keepFor(() -> body.recording(frames, rateHz, counter.timeline(), simulated, counter.start()));
        }
    }

    /** One of the GUI's own examples has a row of zeros in place of the names. */
    private static boolean holdsSamples(Row row, Decimals decimals) {
        int numbers = Preamble.count(row, cell -> !Double.isNaN(decimals.parse(cell)));
        return numbers > 1
                && 2 * numbers > row.filledCells()
                && !row.cells().stream().allMatch(cell -> cell.isEmpty() || decimals.parse(cell) == 0);
    }

    private static List<Column> named(Row header) {
        List<Column> columns = new ArrayList<>();
        int eeg = 0;
        int axes = 0;
        for (int i = 0; i < header.width(); i++) {
            String name = header.cell(i).toLowerCase(Locale.ROOT);
            if (name.startsWith("exg")) {
                eeg++;
                columns.add(Column.signal(i, "Ch" + eeg, ""));
            } else if (name.startsWith("accel")) {
                axes++;
                columns.add(Column.signal(i, "Accel" + axes, "g"));
            } else if (name.startsWith("marker") || name.equals("timestamp")) {
                columns.add(Column.of(i, header.cell(i), ""));
            } else if (Sites.standardLabel(name).isPresent()) {
                columns.add(Column.signal(i, name, ""));
            }
        }
        return columns;
    }

    /** Before version 5: the counter, the EEG, three axes of motion, and the time. */
    private static List<Column> unnamed(String titles, Row first, Reading reading) {
        int clock = IntStream.range(0, first.width())
                .filter(i -> first.cell(i).contains(":"))
                .findFirst()
                .orElse(-1);
        Matcher stated = CHANNEL_COUNT.matcher(titles);
        int eeg = stated.find()
                ? Integer.parseInt(stated.group(1))
                : (clock < 0 ? first.width() : clock) - 1 - MOTION_AXES;
        if (eeg < 1 || eeg >= first.width()) {
            throw reading.refusal(
                    "row " + first.line() + " has " + first.width() + " cells, too few for its channels.");
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 1; i <= eeg + MOTION_AXES && i < first.width() && i != clock; i++) {
            columns.add(i <= eeg ? Column.signal(i, "Ch" + i, "") : Column.signal(i, "Accel" + (i - eeg), "g"));
        }
        if (clock >= 0) {
            columns.add(new Column(first.width() - 1, Role.TIME, "Timestamp", ""));
        }
        return columns;
    }
}
