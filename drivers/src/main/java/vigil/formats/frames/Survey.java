package vigil.formats.frames;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Span;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Triggers;

/** One pass over the samples, for what no header tells: missing values, triggers, and the signal's size. */
final class Survey {
    private static final int NUMBERS_AT_ONCE = 1 << 18;

    private final List<Channel> channels;
    private final long[] missing;
    private final Map<Integer, Triggers> triggers = new LinkedHashMap<>();
    private final List<Span> missingRows = new ArrayList<>();
    private float largestEeg;

    /** Only channels that count as EEG here make a row missing. */
    Survey(Frames frames, List<Channel> channels, double[] scales) {
        this.channels = channels;
        this.missing = new long[channels.size()];
        int rowsAtOnce = (int) Math.min(frames.rows(), NUMBERS_AT_ONCE / channels.size());
        float[][] block = new float[channels.size()][rowsAtOnce];
        for (long row = 0; row < frames.rows(); row += rowsAtOnce) {
            int count = (int) Math.min(rowsAtOnce, frames.rows() - row);
            frames.read(row, count, scales, block, 0);
            BitSet lost = new BitSet();
            for (int channel = 0; channel < block.length; channel++) {
                look(channel, block[channel], count, lost);
            }
            addRuns(row, lost);
        }
    }

    long missing(int channel) {
        return missing[channel];
    }

    List<Span> missingRows() {
        return missingRows;
    }

    Collection<Triggers> triggers() {
        return triggers.values();
    }

    float largestEeg() {
        return largestEeg;
    }

    private void look(int index, float[] values, int count, BitSet lost) {
        Channel channel = channels.get(index);
        float largest = 0;
        for (int i = 0; i < count; i++) {
            if (!Float.isFinite(values[i])) {
                missing[index]++;
                lost.set(i, channel.isEeg() || lost.get(i));
            } else if (Math.abs(values[i]) > largest) {
                largest = Math.abs(values[i]);
            }
        }
        if (channel.isEeg()) {
            largestEeg = Math.max(largestEeg, largest);
        } else if (channel.kind() == ChannelKind.TRIGGER) {
            Triggers line = triggers.computeIfAbsent(index, unused -> new Triggers(channel.label()));
            for (int i = 0; i < count; i++) {
                line.accept(Math.round(values[i]));
            }
        }
    }

    private void addRuns(long firstRow, BitSet lost) {
        for (int from = lost.nextSetBit(0); from >= 0; from = lost.nextSetBit(lost.nextClearBit(from))) {
            if (missingRows.size() <= Limits.EVENTS) {
                missingRows.add(new Span(firstRow + from, firstRow + lost.nextClearBit(from)));
            }
        }
    }
}
