package vigil.bedside.live;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vigil.drivers.DeviceInfo;
import vigil.drivers.Notice;
import vigil.dsp.review.ReviewItem;
import vigil.recorder.Counters;
import vigil.recorder.Recorder;
import vigil.recorder.live.ChannelState;
import vigil.recorder.live.LiveQuality;

/** A running recording at one moment, so that its alerts and its meters tell the same story. */
record Running(
        DeviceInfo board, Counters counters, LiveQuality quality, List<Notice> faults, Optional<ReviewItem> pattern) {
    private static final double SILENT_SECONDS = 1;
    /** A board is reset and set up before its first frame. */
    private static final double STARTING_SECONDS = 5;

    static Running of(Recorder recorder) {
        return new Running(
                recorder.device().info(),
                recorder.counters(),
                recorder.live().quality(),
                recorder.observations().faults(),
                recorder.live().pattern());
    }

    double seconds() {
        return counters.samples() / board.rateHz();
    }

    /** Whether frames are coming in. */
    boolean live() {
        return fault(Notice.Kind.OUTAGE, "").isEmpty()
                && counters.secondsSinceFrame() < (counters.samples() == 0 ? STARTING_SECONDS : SILENT_SECONDS);
    }

    Optional<Notice> fault(Notice.Kind kind, String electrode) {
        return faults.stream()
                .filter(fault -> fault.kind() == kind && fault.electrode().equals(electrode))
                .findFirst();
    }

    /** The board's word on a lead comes before what the signal looks like. */
    String state(int channel) {
        if (!live()) {
            return "unknown";
        } else if (fault(Notice.Kind.REFERENCE, "").isPresent()) {
            return "no reference";
        } else if (fault(Notice.Kind.ELECTRODE, board.channels().get(channel).label())
                .isPresent()) {
            return "off";
        }
        ChannelState state = quality.channels().get(channel);
        return state.name().toLowerCase(Locale.ROOT);
    }

    /** Whether someone has to see to the electrode; an artefact passes by itself. */
    boolean faulty(int channel) {
        return List.of("no reference", "off", "flat", "railed").contains(state(channel));
    }
}
