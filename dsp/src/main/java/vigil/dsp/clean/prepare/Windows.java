package vigil.dsp.clean.prepare;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** Cuts a recording into windows that span no gap. */
public final class Windows {
    private Windows() {}

    /** End to end from the start of each stretch; what is left over at its end is dropped. */
    public static List<Span> of(RecordingInfo info, double seconds) {
        long length = Math.max(1, Math.round(seconds * info.rateHz()));
        List<Span> windows = info.pieces(length);
        windows.removeIf(piece -> piece.length() < length);
        return windows;
    }

    /** Copies equally long windows of a row, end to end. */
    public static float[] joined(float[] row, List<Span> windows) {
        int length = windows.isEmpty() ? 0 : (int) windows.get(0).length();
        float[] joined = new float[length * windows.size()];
        for (int i = 0; i < windows.size(); i++) {
            System.arraycopy(row, windows.get(i).from(), joined, i * length, length);
        }
        return joined;
    }

    /** At most that many of them, evenly spread, which bounds the cost of a long recording. */
    public static <T> List<T> spread(List<T> windows, int most) {
        if (windows.size() <= most) {
            return windows;
        }
        List<T> chosen = new ArrayList<>();
        for (int i = 0; i < most; i++) {
            chosen.add(windows.get((int) ((2L * i + 1) * windows.size() / (2L * most))));
        }
        return chosen;
    }
}
