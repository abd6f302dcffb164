package vigil.recorder.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** The last stretch of filtered signal. The live thread writes it; any thread may read it. */
public final class RecentSignal {
    /** What the live models look back on. */
    private static final int SECONDS = 40;

    private final List<Channel> channels;
    private final double rateHz;
    private final Origin origin;
    private final double[] microvoltsPerCount;
    private final float[][] circle;
    private final int capacity;
    private long end;

    /** A copy of part of the signal, which starts at sample {@code start} of the filtered stream. */
    public record Excerpt(long start, Recording signal) {
        public long end() {
            return start + signal.samples();
        }
    }

    RecentSignal(List<Channel> channels, double rateHz, Origin origin) {
        this.channels = channels.stream().map(Channel::withoutCalibration).toList();
        this.rateHz = rateHz;
        this.origin = origin;
        microvoltsPerCount = channels.stream()
                .mapToDouble(
                        channel -> Objects.requireNonNull(channel.calibration()).unitsPerCount())
                .toArray();
        capacity = (int) Math.round(SECONDS * rateHz);
        circle = new float[channels.size()][capacity];
    }

    public double rateHz() {
        return rateHz;
    }

    List<Channel> channels() {
        return channels;
    }

    /** Samples that were skipped become a gap, so that old values never show as new. */
    synchronized void skipTo(long sample) {
        for (long skipped = Math.max(end, sample - capacity); skipped < sample; skipped++) {
            for (float[] row : circle) {
                row[(int) (skipped % capacity)] = Float.NaN;
            }
        }
        end = sample;
    }

    synchronized void put(long sample, int[] counts) {
        skipTo(sample);
        int slot = (int) (sample % capacity);
        for (int channel = 0; channel < circle.length; channel++) {
            circle[channel][slot] = (float) (counts[channel] * microvoltsPerCount[channel]);
        }
        end = sample + 1;
    }

    /** Everything from that sample on which is still held; pass the last excerpt's end to follow the stream. */
    public synchronized Excerpt since(long sample) {
        long start = Math.min(end, Math.max(sample, Math.max(0, end - capacity)));
        int length = (int) (end - start);
        int slot = (int) (start % capacity);
        int beforeWrap = Math.min(length, capacity - slot);
        float[][] rows = new float[circle.length][length];
        for (int channel = 0; channel < rows.length; channel++) {
            System.arraycopy(circle[channel], slot, rows[channel], 0, beforeWrap);
            System.arraycopy(circle[channel], 0, rows[channel], beforeWrap, length - beforeWrap);
        }
        RecordingInfo info = new RecordingInfo(channels, rateHz, length, List.of(), gaps(rows[0]), origin, List.of());
        return new Excerpt(start, new Recording(info, rows));
    }

    synchronized Recording last(int samples) {
        return since(end - samples).signal();
    }

    private static List<Gap> gaps(float[] row) {
        List<Gap> gaps = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= row.length; i++) {
            if (i == row.length || !Float.isNaN(row[i])) {
                if (i > start) {
                    gaps.add(new Gap(new Span(start, i), "no signal"));
                }
                start = i + 1;
            }
        }
        return gaps;
    }
}
