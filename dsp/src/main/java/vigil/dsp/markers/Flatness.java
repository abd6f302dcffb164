package vigil.dsp.markers;

import java.util.List;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Without cleaning nothing else removes constant signal, on which most markers are undefined or would read as 0. */
public final class Flatness {
    private Flatness() {}

    /** The channels that move in at least half of their seconds. */
    public static Recording liveChannels(Recording recording) throws NotComputableException {
        List<Span> seconds = Windows.of(recording.info(), 1);
        List<String> live = recording.labels().stream()
                .filter(label -> moves(recording.channel(label), seconds))
                .toList();
        if (live.isEmpty()) {
            throw new NotComputableException("Every EEG channel is flat.");
        }
        return recording.pick(live);
    }

    private static boolean moves(float[] row, List<Span> seconds) {
        return 2 * seconds.stream().filter(second -> isFlat(row, second)).count() <= seconds.size();
    }

    static boolean isFlat(float[] row, Span part) {
        for (int i = part.from() + 1; i < part.to(); i++) {
            if (row[i] != row[i - 1]) {
                return false;
            }
        }
        return true;
    }
}
