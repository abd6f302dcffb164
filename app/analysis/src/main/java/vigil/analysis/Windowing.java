package vigil.analysis;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** Cuts a long recording into windows that fit a unit's memory. The cuts depend on the recording, never on the machine. */
final class Windowing {
    private static final long MOST_VALUES = 12_000_000;
    private static final long MOST_SAMPLES = 2_000_000;
    /** The length of the papers' resting recordings. */
    private static final double WINDOW_SECONDS = 300;
    /** Twice what a family needs, however dense the recording. */
    private static final double LEAST_WINDOW_SECONDS = 60;

    private Windowing() {}

    static List<Span> of(RecordingInfo info, Span part) {
        long fitting =
                Math.min(MOST_SAMPLES, MOST_VALUES / Math.max(1, info.channels().size()));
        double seconds = Math.max(LEAST_WINDOW_SECONDS, Math.min(WINDOW_SECONDS, fitting / info.rateHz()));
        long window = (long) Math.ceil(seconds * info.rateHz());
        if (part.length() <= Math.max((double) fitting, 2 * LEAST_WINDOW_SECONDS * info.rateHz())) {
            return List.of(part);
        }
        // Equal lengths, so that no short remainder is wasted and every window weighs the same.
        long count = (part.length() + window - 1) / window;
        List<Span> windows = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            windows.add(
                    new Span(part.start() + part.length() * i / count, part.start() + part.length() * (i + 1) / count));
        }
        return windows;
    }
}
