package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.dsp.NumberText;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.clean.prepare.Dropouts;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Flat and railed channels. Time in which all channels are flat, such as a file's padding, is no channel's fault. */
final class DeadChannels {
    private static final double LONGEST_FLAT_SECONDS = 5;
    private static final double MOST_FLAT_SHARE = 0.25;
    private static final double MOST_CLIPPED_SHARE = 0.5;

    private final Prepared prepared;
    private final Recording raw;
    /** The samples in which at least one channel moves. */
    private final BitSet live = new BitSet();

    DeadChannels(Prepared prepared) {
        this.prepared = prepared;
        raw = prepared.raw();
        for (Dropouts dropouts : prepared.dropouts()) {
            BitSet own = new BitSet();
            own.set(0, raw.samples());
            for (Span run : dropouts.flatRuns()) {
                own.clear(run.from(), run.to());
            }
            live.or(own);
        }
        for (Gap gap : raw.info().gaps()) {
            live.clear(gap.span().from(), gap.span().to());
        }
    }

    List<BadChannel> find() {
        List<BadChannel> dead = new ArrayList<>();
        List<Span> seconds = Windows.of(raw.info(), 1);
        for (int channel = 0; channel < raw.data().length; channel++) {
            Optional<BadChannel> flat = flat(channel);
            (flat.isPresent() ? flat : clipped(channel, seconds)).ifPresent(dead::add);
        }
        return dead;
    }

    private Optional<BadChannel> flat(int channel) {
        long longest = -1;
        long total = 0;
        float level = 0;
        for (Span run : prepared.dropouts().get(channel).flatRuns()) {
            long own = live.isEmpty()
                    ? run.length()
                    : live.get(run.from(), run.to()).cardinality();
            total += own;
            if (own > longest) {
                longest = own;
                level = raw.data()[channel][run.from()];
            }
        }
        if (longest <= LONGEST_FLAT_SECONDS * raw.rateHz() && total <= MOST_FLAT_SHARE * live.cardinality()) {
            return Optional.empty();
        }
        String label = raw.labels().get(channel);
        String time = " for " + Math.round(total / raw.rateHz()) + " s";
        return Optional.of(
                isRail(level, raw.info().channels().get(channel).calibration())
                        ? new BadChannel(label, Fault.RAILED, "at the amplifier's limit" + time)
                        : new BadChannel(label, Fault.FLAT, "flat" + time));
    }

    private Optional<BadChannel> clipped(int channel, List<Span> seconds) {
        Dropouts dropouts = prepared.dropouts().get(channel);
        int clipped = 0;
        for (Span second : seconds) {
            clipped += dropouts.isClippedWithin(second.start() / raw.rateHz(), second.end() / raw.rateHz()) ? 1 : 0;
        }
        if (clipped <= MOST_CLIPPED_SHARE * seconds.size()) {
            return Optional.empty();
        }
        String reason = NumberText.format("clipped in %d of %d seconds", clipped, seconds.size());
        return Optional.of(new BadChannel(raw.labels().get(channel), Fault.RAILED, reason));
    }

    private static boolean isRail(float level, @Nullable Calibration calibration) {
        if (calibration == null || Math.abs(level) < 1) {
            return false;
        }
        double margin = 1e-3 * (calibration.highRail() - calibration.lowRail());
        return level <= calibration.lowRail() + margin || level >= calibration.highRail() - margin;
    }
}
