package vigil.drivers.acquire;

import java.util.List;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.drivers.link.Frame;
import vigil.drivers.settings.SignalSettings;

/** Tells when an electrode or the reference is lost and when it is back, from lead-off flags and raw counts. */
final class ContactWatch {
    static final String REFIT_REFERENCE = "Refit the reference and bias electrodes, and check the cap's plug.";

    /** Nine tenths of full scale. */
    private static final int RAIL_COUNTS = 7_549_747;

    /** A change must hold for a whole window, so that a lead being handled does not fill the log. */
    private static final int WINDOWS_A_SECOND = 4;

    private final FrameSink sink;
    private final List<String> labels;
    private final long electrodes;
    private final int windowFrames;
    private int frames;
    private long alwaysLost = -1;
    private long everLost;
    private long sensedOff;
    private long told;
    private boolean referenceTold;

    ContactWatch(FrameSink sink, SignalSettings signal) {
        this.sink = sink;
        labels = signal.labels();
        electrodes = signal.electrodeMask();
        windowFrames = signal.rateHz() / WINDOWS_A_SECOND;
    }

    static boolean railed(double count) {
        return Math.abs(count) >= RAIL_COUNTS;
    }

    /** With one electrode alone, it cannot be told from the reference. */
    static boolean pointsToReference(long lost, long electrodes) {
        return (lost & electrodes) == electrodes && Long.bitCount(electrodes) > 1;
    }

    void watch(Frame frame) {
        long lost = frame.leadOffMask;
        for (int channel = 0; channel < frame.counts.length; channel++) {
            lost |= railed(frame.counts[channel]) ? 1L << channel : 0;
        }
        alwaysLost &= lost;
        everLost |= lost;
        sensedOff = frame.leadOffMask;
        if (++frames == windowFrames) {
            judge();
            frames = 0;
            alwaysLost = -1;
            everLost = 0;
        }
    }

    private void judge() {
        if (!referenceTold && pointsToReference(alwaysLost, electrodes)) {
            referenceTold = true;
            String text = "Every channel is lost at once. " + REFIT_REFERENCE;
            sink.notice(Notice.of(Notice.Kind.REFERENCE, Notice.State.RAISED, text));
        } else if (referenceTold && !pointsToReference(everLost, electrodes)) {
            referenceTold = false;
            sink.notice(Notice.of(Notice.Kind.REFERENCE, Notice.State.CLEARED, "The reference electrode is back."));
        }
        long changed = referenceTold ? 0 : ((alwaysLost & ~told) | (~everLost & told)) & electrodes;
        told ^= changed;
        for (long left = changed; left != 0; left &= left - 1) {
            tell(Long.numberOfTrailingZeros(left));
        }
    }

    private void tell(int channel) {
        String label = labels.get(channel);
        boolean lost = (told >>> channel & 1) != 0;
        String trouble = (sensedOff >>> channel & 1) != 0
                ? " has come off. Refit it."
                : " is railed: it is probably loose or dry. Refit it.";
        sink.notice(new Notice(
                Notice.Kind.ELECTRODE,
                lost ? Notice.State.RAISED : Notice.State.CLEARED,
                label,
                "Electrode " + label + (lost ? trouble : " is back.")));
    }
}
