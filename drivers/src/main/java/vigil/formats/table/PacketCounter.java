package vigil.formats.table;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.text.Decimals;
import vigil.formats.text.Row;

/** Finds lost samples from a Cyton's counter, which runs from 0 to 255, in twos with a Daisy. */
final class PacketCounter implements Body.Listener {
    private static final int WRAP = 256;

    /** The host stamps samples as they arrive, in bursts, so only a longer silence is a pause. */
    private static final double LEAST_PAUSE_SECONDS = 2;

    private final Reading reading;
    private final Decimals decimals;
    private final double rateHz;
    private final int timeColumn;
    private final int step;
    private final Timeline timeline = new Timeline();
    private double previousCount = Double.NaN;
    private double previousSeconds = Double.NaN;
    private double firstSeconds = Double.NaN;

    /** The time column holds Unix or clock times, and is -1 when there is none. */
    PacketCounter(Reading reading, Decimals decimals, double rateHz, int timeColumn, List<Row> sample) {
        this.reading = reading;
        this.decimals = decimals;
        this.rateHz = rateHz;
        this.timeColumn = timeColumn;
        this.step = step(
                sample.stream().mapToDouble(row -> decimals.parse(row.cell(0))).toArray());
    }

    @Override
    public void accept(Row row) {
        double count = decimals.parse(row.cell(0));
        double seconds = seconds(row);
        double silence = seconds - previousSeconds;
        long lost = step == 0 || Double.isNaN(count - previousCount)
                ? 0
                : Math.max(0, Math.floorMod((long) (count - previousCount), WRAP) / step - 1);
        if (silence > LEAST_PAUSE_SECONDS || (lost > 0 && silence > 0)) {
            Limits.checkSeconds(reading, silence);
            int turn = step == 0 ? 1 : WRAP / step;
            lost += turn * Math.max(0, (long) ((silence * rateHz - lost) / turn + 0.25));
        }
        if (lost > 0) {
            Limits.checkEvents(reading, timeline.pauses().size());
            timeline.addPause(lost, "packets were lost");
            reading.warn("The sample counter or the clock skips; the lost samples became gaps.");
        }
        timeline.addRows(1);
        firstSeconds = timeline.rows() == 1 ? seconds : firstSeconds;
        previousCount = count;
        previousSeconds = seconds;
    }

    Timeline timeline() {
        return timeline;
    }

    @Nullable
    LocalDateTime start() {
        return ClockText.wallTime(firstSeconds);
    }

    /** The GUI writes Unix seconds or milliseconds, by version. */
    private double seconds(Row row) {
        String cell = timeColumn < 0 ? "" : row.cell(timeColumn);
        double value = decimals.parse(cell);
        // A spreadsheet that rounded the stamps to 1.56E+12 has left nothing to go by.
        if (cell.length() < 10 || value < 1e9) {
            return Double.NaN;
        }
        return Double.isNaN(value) ? ClockText.seconds(cell) : value > 1e11 ? value / 1000 : value;
    }

    /** 0 for boards that count another way, such as the Ganglion, which wraps early. */
    private static int step(double[] counts) {
        for (int step = 1; step <= 2; step++) {
            int steady = 0;
            boolean wrapsEarly = false;
            for (int i = 1; i < counts.length; i++) {
                steady += (counts[i] - counts[i - 1] + WRAP) % WRAP == step ? 1 : 0;
                wrapsEarly |= counts[i] <= 1 && counts[i - 1] >= 199 && counts[i - 1] <= 200;
            }
            if (steady >= 0.8 * (counts.length - 1) && !wrapsEarly) {
                return step;
            }
        }
        return 0;
    }
}
