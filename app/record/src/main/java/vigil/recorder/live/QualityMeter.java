package vigil.recorder.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vigil.dsp.math.Robust;
import vigil.dsp.signal.Recording;

/** Judges each channel once a second: rails and flatness on the raw counts, amplitude on the filtered signal. */
final class QualityMeter {
    private static final int RAIL_COUNTS = (int) (0.9 * (1 << 23));
    private static final double LIMIT_DEVIATIONS = 6;
    private static final double LEAST_LIMIT_UV = 100;
    private static final double MOST_LIMIT_UV = 500;

    private final int[] lowest;
    private final int[] highest;
    private final double[] limitsUv;

    QualityMeter(int channels) {
        lowest = new int[channels];
        highest = new int[channels];
        limitsUv = new double[channels];
        Arrays.fill(limitsUv, MOST_LIMIT_UV);
        beginSecond();
    }

    void add(int[] counts, int offset) {
        for (int channel = 0; channel < lowest.length; channel++) {
            lowest[channel] = Math.min(lowest[channel], counts[offset + channel]);
            highest[channel] = Math.max(highest[channel], counts[offset + channel]);
        }
    }

    /** Sets each channel's limit by the rule of standard cleaning, so that the live count foretells the analysis. */
    void adapt(Recording recent) {
        for (int channel = 0; channel < limitsUv.length; channel++) {
            double limit = LIMIT_DEVIATIONS * Robust.standardDeviation(recent.data()[channel]);
            limitsUv[channel] = Math.max(LEAST_LIMIT_UV, Math.min(MOST_LIMIT_UV, limit));
        }
    }

    /** Judges the frames added since the last call, given their filtered signal. */
    List<ChannelState> endSecond(Recording filtered) {
        List<ChannelState> states = new ArrayList<>();
        for (int channel = 0; channel < lowest.length; channel++) {
            states.add(judge(channel, filtered));
        }
        beginSecond();
        return List.copyOf(states);
    }

    private ChannelState judge(int channel, Recording filtered) {
        if (!filtered.info().channels().get(channel).isEeg()) {
            return ChannelState.OTHER;
        } else if (!filtered.info().gaps().isEmpty()) {
            return ChannelState.UNKNOWN;
        } else if (lowest[channel] <= -RAIL_COUNTS || highest[channel] >= RAIL_COUNTS) {
            return ChannelState.RAILED;
        } else if (lowest[channel] == highest[channel]) {
            return ChannelState.FLAT;
        }
        for (float value : filtered.data()[channel]) {
            if (Math.abs(value) > limitsUv[channel]) {
                return ChannelState.ARTEFACT;
            }
        }
        return ChannelState.GOOD;
    }

    private void beginSecond() {
        Arrays.fill(lowest, Integer.MAX_VALUE);
        Arrays.fill(highest, Integer.MIN_VALUE);
    }
}
