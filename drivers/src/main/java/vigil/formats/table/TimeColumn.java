package vigil.formats.table;

import java.io.IOException;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import vigil.formats.io.FileBytes;
import vigil.formats.io.Spool;
import vigil.formats.reading.Reading;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;

/** Collects a time column's values as seconds. */
final class TimeColumn implements Body.Listener, AutoCloseable {
    private static final double DAY_SECONDS = 86_400;
    private static final double UNIX_MILLIS_FROM = 1e12;

    private final Reading reading;
    private final Column column;
    private final Decimals decimals;
    private final Spool spool;
    private double secondsPerUnit;
    private double first = Double.NaN;
    private double previous;
    private double midnights;

    TimeColumn(Reading reading, Column column, Decimals decimals) throws IOException {
        this.reading = reading;
        this.column = column;
        this.decimals = decimals;
        this.secondsPerUnit = switch (column.unit()) {
            case "ms", "msec", "msecs", "millis", "millisecond", "milliseconds" -> 1e-3;
            case "us", "µs", "μs", "microsecond", "microseconds" -> 1e-6;
            case "ns" -> 1e-9;
            case "min", "minutes" -> 60;
            default -> 1;
        };
        this.spool = new Spool();
    }

    @Override
    public void accept(Row row) throws IOException {
        String cell = row.cell(column.index());
        double value = decimals.parse(cell);
        if (Double.isNaN(first)
                && column.unit().isEmpty()
                && value > UNIX_MILLIS_FROM
                && value < 4 * UNIX_MILLIS_FROM) {
            reading.warn("The time stamps are Unix times in milliseconds, and were read so.");
            secondsPerUnit = 1e-3;
        }
        double seconds = Double.isNaN(value) ? clockSeconds(row, cell) : value * secondsPerUnit;
        first = Double.isNaN(first) ? seconds : first;
        previous = Double.isNaN(seconds) ? previous : seconds - first;
        spool.putDouble(previous);
    }

    @Nullable
    LocalDateTime start() {
        return ClockText.wallTime(first);
    }

    /** Seconds since the first row, as doubles. The caller must close the result. */
    FileBytes finish() throws IOException {
        return spool.finish();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private double clockSeconds(Row row, String cell) {
        double seconds = ClockText.seconds(cell);
        if (Double.isNaN(seconds) && !Row.isMissing(cell)) {
            throw reading.refusal(
                    "in row " + row.line() + " under " + column.name() + ", " + decimals.whyNot(cell) + ".");
        }
        if (seconds + midnights - first < previous - DAY_SECONDS / 2) {
            midnights += DAY_SECONDS;
        }
        return seconds + midnights;
    }
}
