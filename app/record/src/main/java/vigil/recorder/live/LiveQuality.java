package vigil.recorder.live;

import java.util.Collections;
import java.util.List;

/**
 * The signal's quality so far.
 *
 * @param channels each channel's last second
 * @param cleanSeconds seconds in which most channels were good and none had an artefact. Cleaning mends blinks, so the
 *     analysis often finds more.
 */
public record LiveQuality(List<ChannelState> channels, long cleanSeconds) {
    static LiveQuality atStart(int channels) {
        return new LiveQuality(Collections.nCopies(channels, ChannelState.UNKNOWN), 0);
    }

    LiveQuality after(List<ChannelState> second) {
        boolean clean = !second.contains(ChannelState.ARTEFACT)
                && 2 * Collections.frequency(second, ChannelState.GOOD) > eegChannels(second);
        return new LiveQuality(second, cleanSeconds + (clean ? 1 : 0));
    }

    static int eegChannels(List<ChannelState> second) {
        return second.size() - Collections.frequency(second, ChannelState.OTHER);
    }
}
