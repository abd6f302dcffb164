package vigil.formats.table;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.channels.ChannelSet;
import vigil.formats.channels.Declared;
import vigil.formats.frames.FrameRecording;
import vigil.formats.frames.Frames;
import vigil.formats.io.Spool;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.table.Column.Role;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;
import vigil.formats.text.RowReader;

/** Parses a table's rows once: samples go to scratch space, markers into a list. */
final class Body {
    /** Separates events that fall on the same sample. */
    static final String BETWEEN_EVENTS = " | ";

    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(inf|infinity)|none|#(num|value|div/0)!");
    private static final Pattern SUM = Pattern.compile("(?i)(total|sum|mean|average):?");

    private final Reading reading;
    private final Decimals decimals;
    private final List<Column> signals;
    private final List<Column> markerColumns;
    private final List<Column> durationColumns;
    private final ChannelSet set;
    private final int width;
    private final String[] previousMarkers;
    private final List<Marker> markers = new ArrayList<>();
    private long rows;

    /** Hears each row of samples, to keep time by it. */
    @FunctionalInterface
    interface Listener {
        void accept(Row row) throws IOException;
    }

    private record Marker(long row, double durationSeconds, String text) {}

    Body(Reading reading, Decimals decimals, List<Column> columns, int width) {
        this.reading = reading;
        this.decimals = decimals;
        this.signals = Column.having(Role.SIGNAL, columns);
        this.markerColumns = Column.having(Role.MARKER, columns);
        this.durationColumns = Column.having(Role.DURATION, columns);
        this.width = width;
        this.previousMarkers = new String[markerColumns.size()];
        List<Declared> declared = signals.stream()
                .map(column -> new Declared(column.name(), column.unit()))
                .toList();
        this.set = ChannelSet.of(declared, ChannelSet.UnitRule.MICROVOLTS_IF_BLANK, reading);
    }

    /** The caller must close the result's file. */
    Frames read(RowReader reader, long afterLine, Listener listener) throws IOException {
        int needed = signals.get(signals.size() - 1).index() + 1;
        try (Spool spool = new Spool()) {
            Row row = reader.next();
            while (row != null) {
                Row following = reader.next();
                if (row.line() > afterLine && holdsSamples(row)) {
                    if (following == null && row.cells().size() < needed) {
                        reading.warn("The last row is incomplete and was left out.");
                    } else {
                        add(row, needed, spool);
                        listener.accept(row);
                    }
                }
                row = following;
            }
            return Frames.ofFloats(spool.finish(), signals.size());
        }
    }

    /** The rows that were read, and their markers. The result owns the frames' file. */
    RecordingSource recording(
            Frames frames, double rateHz, Timeline timeline, boolean simulated, @Nullable LocalDateTime start) {
        List<Event> events = markers.stream()
                .map(marker -> new Event(timeline.sampleOf(marker.row) / rateHz, marker.durationSeconds, marker.text))
                .toList();
        Origin origin = new Origin(simulated, null, set.reference(), start);
        return new FrameRecording(frames, set, rateHz, timeline, events, origin).open(reading);
    }

    /** False for a remark, a footer, or the header again where two files were joined. */
    private boolean holdsSamples(Row row) {
        boolean remark = row.cell(0).startsWith("%") || row.cell(0).startsWith("# ") || isSum(row.cell(0));
        for (int i = 0; i < row.cells().size() && !remark; i++) {
            if (Preamble.isValue(row.cell(i), decimals)) {
                return true;
            }
        }
        // Above the first sample, a row of dashes is a row of units.
        if (!remark && (width == 1 || (rows > 0 && row.cells().stream().allMatch(Row::isMissing)))) {
            return true;
        }
        reading.warn("Rows of text among the samples were left out.");
        return false;
    }

    private static boolean isSum(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && SUM.matcher(cell).matches();
    }

    private void add(Row row, int needed, Spool spool) throws IOException {
        if (row.width() > width) {
            throw reading.refusal("row " + row.line() + " has " + row.width() + " cells where the table has " + width
                    + " columns. Numbers with decimal commas need semicolons or tabs between them.");
        }
        for (Column column : signals) {
            // In a row that is cut short, no cell is surely in its column.
            spool.putFloat(row.cells().size() < needed ? Float.NaN : (float) value(row, column));
        }
        for (int i = 0; i < previousMarkers.length; i++) {
            String cell = row.cell(markerColumns.get(i).index());
            if (!cell.equals(previousMarkers[i]) && !Row.isMissing(cell)) {
                addMarkers(row, cell);
            }
            previousMarkers[i] = cell;
        }
        rows++;
    }

    private double value(Row row, Column column) {
        String cell = row.cell(column.index());
        double value = decimals.parse(cell);
        if (Double.isNaN(value)
                && !Row.isMissing(cell)
                && !NOT_FINITE.matcher(cell).matches()) {
            throw reading.refusal(
                    "in row " + row.line() + " under " + column.name() + ", " + decimals.whyNot(cell) + ".");
        }
        return value;
    }

    private void addMarkers(Row row, String cell) {
        double code = decimals.parse(cell);
        if (code == 0) {
            return;
        }
        String text = code == Math.rint(code) && Math.abs(code) < 1e15 ? Long.toString((long) code) : cell;
        String[] texts = text.split(Pattern.quote(BETWEEN_EVENTS), -1);
        String durationCell =
                durationColumns.isEmpty() ? "" : row.cell(durationColumns.get(0).index());
        String[] durations = durationCell.split(Pattern.quote(BETWEEN_EVENTS), -1);
        for (int i = 0; i < texts.length; i++) {
            double seconds = i < durations.length ? decimals.parse(durations[i]) : 0;
            markers.add(new Marker(rows, seconds > 0 ? seconds : 0, texts[i]));
        }
        Limits.checkEvents(reading, markers.size());
    }
}
