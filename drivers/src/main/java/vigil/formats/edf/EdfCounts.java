package vigil.formats.edf;

import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.formats.reading.FileRecording;
import vigil.formats.reading.Timeline;

/** An EDF or BDF file whose signals share one rate, so that its counts can be passed on as they are. */
final class EdfCounts extends FileRecording implements CountSource {
    private final Timeline timeline;
    private final EdfRows rows;

    EdfCounts(RecordingInfo info, Timeline timeline, EdfRows rows) {
        super(info, timeline, rows);
        this.timeline = timeline;
        this.rows = rows;
    }

    @Override
    public int[][] readCounts(Span part) {
        int[][] counts = new int[info().channels().size()][Math.toIntExact(part.length())];
        timeline.forEachRun(part, (firstRow, count, offset) -> rows.readCounts(firstRow, count, counts, offset));
        return counts;
    }
}
