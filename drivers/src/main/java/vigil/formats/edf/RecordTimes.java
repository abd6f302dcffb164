package vigil.formats.edf;

import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.reading.TransferDamage;

/**
 * The data records laid out in time.
 *
 * @param firstSeconds when the first record starts, after the header's start time
 */
record RecordTimes(Timeline timeline, double firstSeconds) {
    private static final String PAUSE = "the recording was paused";

    static RecordTimes read(
            EdfHeader header,
            Annotations annotations,
            long records,
            int rowsPerRecord,
            double rateHz,
            Reading reading) {
        Timeline unbroken = Timeline.unbroken(records * rowsPerRecord);
        if (!annotations.present()) {
            if (header.discontinuous()) {
                reading.warn("The file is marked as having pauses but has no time stamps, so it was read as unbroken.");
            }
            return new RecordTimes(unbroken, 0);
        }
        // A file that calls itself continuous may round its stamps; only a clear jump is a pause there.
        double tolerance = header.discontinuous() ? 0.75 : Math.max(rowsPerRecord / 2.0, rateHz / 10);
        Timeline timeline = new Timeline();
        double first = annotations.read(0);
        double firstSeconds = Double.isNaN(first) ? 0 : first;
        timeline.addRows(rowsPerRecord);
        long unstamped = 0;
        boolean backwards = false;
        double drift = 0;
        for (long record = 1; record < records; record++) {
            double seconds = annotations.read(record) - firstSeconds;
            double late = seconds * rateHz - timeline.samples();
            unstamped = Double.isNaN(seconds) ? unstamped + 1 : 0;
            backwards |= late - drift < -tolerance;
            if (late - drift > tolerance) {
                Limits.checkSeconds(reading, seconds);
                Limits.checkEvents(reading, timeline.pauses().size());
                timeline.addPause(Math.max(1, Math.round(late)), PAUSE);
                drift = 0;
            } else if (!header.discontinuous() && !Double.isNaN(late)) {
                drift = late;
            }
            timeline.addRows(rowsPerRecord);
        }
        if (!Double.isNaN(first) && unstamped > 1 && header.claimedRecords() != records) {
            throw TransferDamage.refusal(
                    reading, "its records are out of step from number " + (records - unstamped + 1));
        } else if (header.discontinuous() && (backwards || unstamped > 0)) {
            reading.warn("Some records' time stamps are missing or run backwards. Those records were placed end to"
                    + " end, so pauses and events may be misplaced.");
        } else if (backwards) {
            reading.warn(
                    "The records' time stamps are out of order; the file is marked as continuous and was read so.");
            return new RecordTimes(unbroken, firstSeconds);
        } else if (!header.discontinuous() && !timeline.pauses().isEmpty()) {
            reading.warn("The file is marked as continuous, but its time stamps show pauses, which became gaps.");
        }
        return new RecordTimes(timeline, firstSeconds);
    }
}
