package vigil.dsp.signal;

/** A source that still has the converter's counts, so it can be stored and exported without rounding. */
public interface CountSource extends RecordingSource {
    /** Returns {@code [channel][sample]}, to be scaled by each channel's calibration. Values in gaps mean nothing. */
    int[][] readCounts(Span part);
}
