package vigil.formats.reading;

import java.util.Arrays;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

/** A recording whose samples stay in their file until they are asked for. */
public class FileRecording implements RecordingSource {
    private final RecordingInfo info;
    private final Timeline timeline;
    private final Rows rows;

    public FileRecording(RecordingInfo info, Timeline timeline, Rows rows) {
        this.info = info;
        this.timeline = timeline;
        this.rows = rows;
    }

    @Override
    public final RecordingInfo info() {
        return info;
    }

    @Override
    public final Recording read(Span part) {
        RecordingInfo sliced = info.slice(part);
        float[][] data = new float[info.channels().size()][Math.toIntExact(part.length())];
        timeline.forEachRun(part, (firstRow, count, offset) -> rows.read(firstRow, count, data, offset));
        sliced.gaps().forEach(gap -> Arrays.stream(data).forEach(gap::blank));
        return new Recording(sliced, data);
    }

    @Override
    public final void close() {
        rows.close();
    }
}
