package vigil.formats.reading;

import java.util.List;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** Cuts a recording into parts small enough to hold, so that a pass over it needs little memory. */
public final class Blocks {
    private static final int VALUES_PER_BLOCK = 1 << 17;

    private Blocks() {}

    /** The signal, without the gaps. */
    public static List<Span> ofSignal(RecordingInfo info) {
        return info.pieces(length(info));
    }

    /** How many samples of each channel make a block. */
    public static int length(RecordingInfo info) {
        return Math.max(256, VALUES_PER_BLOCK / Math.max(1, info.channels().size()));
    }
}
