package vigil.drivers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Span;

/** Everything that a device delivered in one stream. */
public final class Streamed implements FrameSink {
    private final DeviceInfo info;
    private final List<int @Nullable []> frames = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    public Streamed(DeviceInfo info) {
        this.info = info;
    }

    public static Streamed from(Device device, double seconds) {
        Streamed streamed = new Streamed(device.info());
        device.stream(streamed, Math.round(seconds * device.info().rateHz()), () -> false);
        return streamed;
    }

    @Override
    public void frame(int[] counts, long leadOffMask) {
        frames.add(counts.clone());
    }

    @Override
    public void gap(long samples, String reason) {
        long start = frames.size();
        frames.addAll(Collections.nCopies((int) samples, null));
        if (!gaps.isEmpty() && gaps.get(gaps.size() - 1).span().end() == start) {
            start = gaps.remove(gaps.size() - 1).span().start();
        }
        gaps.add(new Gap(new Span(start, frames.size()), reason));
    }

    @Override
    public void notice(Notice notice) {
        notices.add(notice);
    }

    public int samples() {
        return frames.size();
    }

    public List<Gap> gaps() {
        return gaps;
    }

    public List<Notice> notices() {
        return notices;
    }

    /** NaN in gaps. */
    public float[] microvolts(String label) {
        int channel = info.labels().indexOf(label);
        Calibration scale = Objects.requireNonNull(info.channels().get(channel).calibration());
        float[] values = new float[frames.size()];
        for (int n = 0; n < values.length; n++) {
            int[] counts = frames.get(n);
            values[n] = counts == null ? Float.NaN : (float) scale.value(counts[channel]);
        }
        return values;
    }
}
