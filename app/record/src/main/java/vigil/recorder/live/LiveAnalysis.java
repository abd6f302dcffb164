package vigil.recorder.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vigil.drivers.DeviceInfo;
import vigil.dsp.fixed.LiveFilter;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Recording;
import vigil.models.library.ActiveModels;
import vigil.recorder.buffer.FrameBlock;
import vigil.recorder.buffer.FrameRing;

/** Follows a stream on a thread of its own: filters every frame, judges every second, and adds to the trend. */
public final class LiveAnalysis {
    private static final int TREND_SECONDS = 5;
    /** The screen lists a lone page on little evidence, and a notice cannot be taken back. */
    private static final int LEAST_NOTICE_SECONDS = 20;

    private static final int USUAL_MAINS_HZ = 50;

    private final int channels;
    private final LiveFilter filter;
    private final int[] filtered;
    private final RecentSignal signal;
    private final int samplesPerSecond;
    private final QualityMeter meter;
    private final List<List<ChannelState>> seconds = new ArrayList<>();
    private final Consumer<TrendPoint> trend;
    private final PatternWatch patterns = new PatternWatch();
    private long secondEnd;
    private volatile LiveQuality quality;

    /** The trend's consumer is called on the thread that follows the stream. */
    public LiveAnalysis(DeviceInfo device, Consumer<TrendPoint> trend) {
        this.trend = trend;
        channels = device.channels().size();
        int mainsHz = Objects.requireNonNullElse(device.origin().mainsHz(), USUAL_MAINS_HZ);
        filter = new LiveFilter(channels, device.rateHz(), mainsHz);
        filtered = new int[channels];
        signal = new RecentSignal(device.channels(), device.rateHz() / filter.decimation(), device.origin());
        samplesPerSecond = (int) signal.rateHz();
        secondEnd = samplesPerSecond;
        meter = new QualityMeter(channels);
        quality = LiveQuality.atStart(channels);
    }

    public RecentSignal signal() {
        return signal;
    }

    public LiveQuality quality() {
        return quality;
    }

    /** The first stretch of the latest spell of rhythmic or periodic patterns, timed from the recording's start. */
    public Optional<ReviewItem> pattern() {
        return patterns.noticed();
    }

    /** Returns when the ring has ended. The models are opened here, so that loading them cannot delay the start. */
    public void follow(FrameRing ring, Supplier<ActiveModels> opener) {
        try (ActiveModels models = opener.get()) {
            TrendMeter trendMeter = new TrendMeter(signal.channels(), signal.rateHz(), models);
            while (!ring.drained()) {
                FrameBlock block = ring.poll();
                if (block == null) {
                    ring.await();
                } else {
                    take(block, trendMeter);
                    ring.release(block);
                }
            }
        } finally {
            ring.abandon();
        }
    }

    private void take(FrameBlock block, TrendMeter trendMeter) {
        for (int frame = 0; frame < block.frames(); frame++) {
            long sample = block.firstSample() + frame;
            long position = sample / filter.decimation();
            while (position >= secondEnd) { // a gap has swallowed the second's end
                endSecond(trendMeter);
            }
            meter.add(block.counts(), frame * channels);
            if (filter.accept(sample, block.counts(), frame * channels, filtered)) {
                signal.put(position, filtered);
            }
            if (sample + 1 == secondEnd * filter.decimation()) {
                endSecond(trendMeter);
            }
        }
    }

    private void endSecond(TrendMeter trendMeter) {
        signal.skipTo(secondEnd);
        List<ChannelState> states = meter.endSecond(signal.last(samplesPerSecond));
        quality = quality.after(states);
        seconds.add(states);
        if (seconds.size() == TREND_SECONDS) {
            long sample = secondEnd * filter.decimation();
            if (seconds.stream().allMatch(second -> second.contains(ChannelState.UNKNOWN))) {
                trend.accept(new TrendPoint(sample, Collections.singletonMap("quality", 0.0)));
            } else {
                RecentSignal.Excerpt held = signal.since(0);
                Recording recent = held.signal();
                double startSeconds = held.start() / signal.rateHz();
                List<ReviewItem> look = trendMeter.review(recent, startSeconds);
                if (recent.samples() >= LEAST_NOTICE_SECONDS * samplesPerSecond) {
                    patterns.accept(look, startSeconds);
                }
                meter.adapt(recent);
                trend.accept(new TrendPoint(sample, trendMeter.measure(recent, seconds)));
            }
            seconds.clear();
        }
        secondEnd += samplesPerSecond;
    }
}
